package io.roadcast.metrics.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a page. It shows its notes, links, film, figures, tables and listings, in that order. */
public final class Section {

    private record Link(String text, String href) {}

    private record Listing(String title, String text) {}

    // The template reads these.
    final String title;
    final boolean minor;
    final List<String> notes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    final List<Listing> listings = new ArrayList<>();

    final List<String> films = new ArrayList<>();

    public Section(String title) {
        this(title, false);
    }

    /** A minor section belongs under the one before it. */
    public Section(String title, boolean minor) {
        this.title = title;
        this.minor = minor;
    }

    public void note(String text) {
        notes.add(text);
    }

    /** Links to a path relative to the page. */
    public void link(String text, String path) {
        String href = Stream.of(path.split("/", -1))
                .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/", "./", ""));
        links.add(new Link(text, href));
    }

    /** Adds the player, with a packed film. */
    void play(String film) {
        films.add(film);
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    /** Leaves out a table with no rows. */
    public void add(Table table) {
        if (!table.rows().isEmpty()) {
            tables.add(table);
        }
    }

    public void listing(String heading, String text) {
        listings.add(new Listing(heading, text));
    }

    boolean isEmpty() {
        return Stream.of(notes, links, figures, tables, listings, films).allMatch(List::isEmpty);
    }
}
