package io.roadcast.core.input;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import io.roadcast.core.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;

/** What all readers of users' XML share: the encoding, a parser that fetches nothing, and the wording of faults. */
public final class XmlFiles {

    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']\\s*([A-Za-z][\\w.-]*)");

    private XmlFiles() {}

    /** A parser that loads no DTD and expands no declared entity. */
    public static XMLStreamReader parser(Reader text, int maxTextChars) throws XMLStreamException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, maxTextChars);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, maxTextChars);
        factory.setProperty(WstxInputFactory.P_LAZY_PARSING, false);
        return factory.createXMLStreamReader(text);
    }

    /**
     * The code page that a file declares. Editors switch between Unicode encodings and leave the declaration as it is,
     * so for those the bytes decide.
     *
     * @param head the file's first bytes, one to a character
     */
    public static Optional<Charset> declaredCodePage(Path file, String head) {
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*|.*ascii")) {
            return Optional.empty();
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new BadInputException(
                    file + ", line 1: unknown encoding '" + declared.group(1) + "'; save the file as UTF-8");
        }
        return Optional.of(Charset.forName(declared.group(1)));
    }

    /** Skips the blank space that XML forbids before its declaration, and returns how many lines that was. */
    public static int skipBlankLines(BufferedReader text) throws IOException {
        int lines = 0;
        text.mark(1);
        for (int next = text.read(); next >= 0 && Character.isWhitespace(next); next = text.read()) {
            lines += next == '\n' ? 1 : 0;
            text.mark(1);
        }
        text.reset();
        return lines;
    }

    /** Says in a user's words why the parser gave up, unless the file itself could not be read. */
    public static BadInputException malformed(String file, int linesSkipped, XMLStreamException fault)
            throws IOException {
        if (fault.getCause() instanceof IOException cause) {
            throw cause;
        }
        int line = fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber() + linesSkipped;
        String cause = fault instanceof WstxEOFException
                ? "the XML ends too early, the file is cut short"
                : "cannot be read as XML: " + StringUtils.substringBefore(fault.getMessage(), "\n");
        return new BadInputException(file + (line < 1 ? "" : ", line " + line) + ": " + cause, fault);
    }
}
