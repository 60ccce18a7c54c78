package io.roadcast.cli;

import java.util.List;
import org.openqa.selenium.interactions.Actions;

/** The map view, by what a user sees of it. */
public record PlayerOnPage(Browser browser) {

    public static final String WARNED = "46,229,157";
    public static final String REAL = "76,195,255";

    /** How many vehicles of a kind the legend counts. */
    public int count(String kind) {
        String text = browser.one("[data-kind='" + kind + "'] b").getDomProperty("textContent");
        return text.isEmpty() ? 0 : Integer.parseInt(text.replace(",", ""));
    }

    public boolean isDrawn(String colour) {
        return !pixelOf(colour).isEmpty();
    }

    public void clickOn(String colour) {
        List<Integer> offset = pixelOf(colour).stream().map(Integer::valueOf).toList();
        new Actions(browser.driver())
                .moveToElement(browser.one("canvas"), offset.get(0), offset.get(1))
                .click()
                .perform();
    }

    /** From the middle of the canvas; empty if none has that red, green and blue. */
    private List<String> pixelOf(String colour) {
        return browser.ask("""
                const {width, height} = document.querySelector('canvas');
                const copy = new OffscreenCanvas(width, height).getContext('2d');
                copy.drawImage(document.querySelector('canvas'), 0, 0);
                const {data} = copy.getImageData(0, 0, width, height);
                const [red, green, blue] = [%s];
                for (let at = 0; at < data.length; at += 4) {
                  if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) {
                    return [Math.round(at / 4 %% width - width / 2), Math.round(at / 4 / width - height / 2)];
                  }
                }
                return [];""".formatted(colour));
    }
}
