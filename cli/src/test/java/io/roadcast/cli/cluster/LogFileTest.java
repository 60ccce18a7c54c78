package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.rolling.RollingFileAppender;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {

    @Test
    void onlyTheNewestFiveFilesAreKeptWhateverTheFolderIsCalled(@TempDir Path parent) {
        Path folder = parent.resolve("100% (my) data");
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        RollingFileAppender<ILoggingEvent> appender = LogFile.appender(context, folder.resolve("log"));
        Logger log = context.getLogger("test");
        log.addAppender(appender);

        for (int line = 0; line < 7; line++) {
            appender.rollover();
            log.warn("line {}", line);
        }
        appender.stop();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("log", "log.1", "log.2", "log.3", "log.4");
        assertThat(folder.resolve("log")).content().contains("line 6");
        assertThat(folder.resolve("log.4")).content().contains("line 2");
    }
}
