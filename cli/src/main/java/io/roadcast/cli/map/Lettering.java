package io.roadcast.cli.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** Turns text into outlines. Slim containers have no fonts, and there every text is an empty outline. */
record Lettering(boolean hasFonts) {

    static final Color INK = new Color(0x2B2F36);

    static Lettering ofThisMachine() {
        try {
            Lettering lettering = new Lettering(true);
            lettering.outline("A", 12, 0, 0);
            return lettering;
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these it is depends on the Java build, and on whether fonts or their libraries are missing.
            return new Lettering(false);
        }
    }

    /** The text with the left end of its baseline at the given pixel. */
    Shape outline(String text, int sizePx, double xPx, double yPx) {
        if (!hasFonts || text.isEmpty()) {
            return new Path2D.Double();
        }
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, sizePx);
        return new TextLayout(text, font, new FontRenderContext(null, true, true))
                .getOutline(AffineTransform.getTranslateInstance(xPx, yPx));
    }

    double widthPx(String text, int sizePx) {
        return outline(text, sizePx, 0, 0).getBounds2D().getMaxX();
    }
}
