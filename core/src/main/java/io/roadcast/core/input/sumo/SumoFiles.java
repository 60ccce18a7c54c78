package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.TextFiles;
import io.roadcast.core.input.XmlFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;

/** Reads the XML files of one scenario, and keeps them within the limits together. */
final class SumoFiles {

    /** One file's name for another. */
    record Reference(Path namedIn, String typed, Path file) {}

    private static final int HEAD_BYTES = 4096;

    /** All that were followed, in order. */
    final Set<Reference> references = new LinkedHashSet<>();

    private final Folder folder;
    private final Consumer<String> warnings;
    private int filesRead;
    private long charsRead;
    private long elementsRead;
    private long pointsRead;

    SumoFiles(Folder folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    /** The name of a file's root element in lower case. Empty for anything else, on which its reader has the say. */
    static String rootKind(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (BufferedReader text = new SumoFiles(new Folder.Nowhere(), warning -> {}).open(file)) {
            XmlFiles.skipBlankLines(text);
            XMLStreamReader xml = XmlFiles.parser(text, Limits.ATTRIBUTE_CHARS);
            while (!xml.isStartElement() && xml.hasNext()) {
                xml.next();
            }
            return xml.isStartElement() ? xml.getLocalName().toLowerCase(Locale.ROOT) : "";
        } catch (IOException | XMLStreamException | BadInputException e) {
            return "";
        }
    }

    String nameOf(Path file) {
        return folder.prefix() + file;
    }

    Optional<Path> find(Path namedIn, String typed) {
        Optional<Path> found = folder.find(namedIn, typed);
        found.ifPresent(file -> references.add(new Reference(namedIn, typed, file)));
        return found;
    }

    /** A path from another computer is taken to mean the file of that name beside the one that names it. */
    Path require(Path namedIn, Place place, String typed) {
        Optional<Path> found = find(namedIn, typed);
        if (found.isEmpty() && typed.matches("([A-Za-z]:)?[/\\\\].*")) {
            found = find(namedIn, StringUtils.substringAfterLast(typed.replace('\\', '/'), '/'));
            found.ifPresent(file ->
                    warnings.accept(place + ": there is no " + typed + ", so " + nameOf(file) + " is read instead"));
        }
        return found.orElseThrow(() -> place.fault("no such file"
                + (folder.prefix().isEmpty() ? "" : " in the archive") + ": " + StringUtils.abbreviate(typed, 300)));
    }

    /** Hands over the root without its content, and then each element below it, with includes put in place. */
    void scan(Path file, Consumer<Element> root, Consumer<Element> elements) {
        read(file, reader -> reader.readDocument(root, elements));
    }

    /** What is done with an open file. */
    interface Reading {
        void from(ElementReader reader) throws XMLStreamException;
    }

    void read(Path file, Reading reading) {
        if (++filesRead > Limits.FILES) {
            throw new BadInputException(
                    nameOf(file) + ": the scenario names more than the limit of " + Limits.FILES + " files");
        }
        try (BufferedReader text = open(file)) {
            int linesSkipped = XmlFiles.skipBlankLines(text);
            text.mark(1);
            int first = text.read();
            text.reset();
            if (first != '<') {
                throw new BadInputException(nameOf(file) + (first < 0 ? ": the file is empty" : ": this is not XML")
                        + ", expected one of SUMO's XML files");
            }
            try {
                reading.from(
                        new ElementReader(this, file, XmlFiles.parser(text, Limits.ATTRIBUTE_CHARS), linesSkipped));
            } catch (XMLStreamException e) {
                throw XmlFiles.malformed(nameOf(file), linesSkipped, e);
            }
        } catch (CharacterCodingException e) {
            throw new BadInputException(
                    nameOf(file) + ": the text is not in the encoding that it declares; save the file as UTF-8", e);
        } catch (IOException e) {
            throw prefixed(InputFiles.unreadable(file, e));
        }
    }

    long charsRead() {
        return charsRead;
    }

    void countElement(Place place) {
        if (++elementsRead > Limits.ELEMENTS) {
            throw place.fault("the scenario has more than the limit of " + Limits.ELEMENTS + " XML elements");
        }
    }

    /** The points of a shape that is kept. */
    List<Point> shapeOf(Element element) {
        List<Point> shape = element.points("shape");
        pointsRead += shape.size();
        if (pointsRead > Limits.POINTS) {
            throw element.place().fault("the shapes have more than the limit of " + Limits.POINTS + " points");
        }
        return shape;
    }

    private BufferedReader open(Path file) throws IOException {
        try {
            Optional<Charset> codePage;
            try (InputStream bytes = InputFiles.open(file, Limits.BYTES)) {
                codePage = XmlFiles.declaredCodePage(
                        file, new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
            }
            Reader text = codePage.isPresent()
                    ? new InputStreamReader(
                            InputFiles.open(file, Limits.BYTES), codePage.get().newDecoder())
                    : TextFiles.open(file, Limits.BYTES, warning -> warnings.accept(folder.prefix() + warning));
            return new BufferedReader(new Counted(text, file));
        } catch (BadInputException e) {
            throw prefixed(e);
        }
    }

    private BadInputException prefixed(BadInputException fault) {
        return new BadInputException(folder.prefix() + fault.getMessage(), fault);
    }

    private final class Counted extends Reader {
        private final Reader text;
        private final Path file;

        Counted(Reader text, Path file) {
            this.text = text;
            this.file = file;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count;
            try {
                count = text.read(target, offset, length);
            } catch (BadInputException e) {
                throw prefixed(e);
            }
            charsRead += Math.max(0, count);
            if (charsRead > Limits.BYTES) {
                throw new BadInputException(nameOf(file) + ": the scenario's files are larger than the limit of "
                        + Limits.BYTES / 1_000_000 + " MB, once decompressed");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
