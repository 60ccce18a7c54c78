package io.roadcast.cli.cluster;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** The one log of the broker and the four services. It rotates, and nothing of it reaches the terminal. */
final class LogFile {

    private static final FileSize MAX_SIZE = FileSize.valueOf("10MB");
    private static final int OLDER_FILES = 4;

    private LogFile() {}

    /** Call it before anything logs. */
    static void takeAllLogs(Path file) {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        context.reset();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        root.addAppender(appender(context, file));
        context.getLogger("io.roadcast").setLevel(Level.INFO);
        // Tomcat and the PostgreSQL driver use java.util.logging.
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }

    static RollingFileAppender<ILoggingEvent> appender(LoggerContext context, Path file) {
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context);
        appender.setName("file");
        appender.setFile(file.toString());

        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setPattern("%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level [%thread] %logger{0}: %msg%n");
        encoder.start();
        appender.setEncoder(encoder);

        NumberedFiles older = new NumberedFiles();
        older.setParent(appender);
        older.start();
        appender.setRollingPolicy(older);

        SizeBasedTriggeringPolicy<ILoggingEvent> whenFull = new SizeBasedTriggeringPolicy<>();
        whenFull.setContext(context);
        whenFull.setMaxFileSize(MAX_SIZE);
        whenFull.start();
        appender.setTriggeringPolicy(whenFull);

        appender.start();
        if (!appender.isStarted()) {
            throw new BadInputException("cannot write the log " + file + ". Choose another --data.");
        }
        return appender;
    }

    /** Logback's own policy takes the path for a pattern, and has no way to quote a percent sign in it. */
    private static final class NumberedFiles extends RollingPolicyBase {

        @Override
        public void rollover() {
            try {
                for (int age = OLDER_FILES; age > 0; age--) {
                    if (Files.exists(file(age - 1))) {
                        Files.move(file(age - 1), file(age), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            } catch (IOException e) {
                throw new RolloverFailure("cannot rotate " + file(0), e);
            }
        }

        private Path file(int age) {
            return Path.of(getActiveFileName() + (age == 0 ? "" : "." + age));
        }

        @Override
        public String getActiveFileName() {
            return getParentsRawFileProperty();
        }
    }
}
