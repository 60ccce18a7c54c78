package io.roadcast.cli.cluster;

import java.io.IOException;

/** One Kafka broker and one PostgreSQL server. Each keeps its address and its data when it is stopped and started. */
interface Servers extends AutoCloseable {

    String bootstrapServers();

    String jdbcUrl(String database);

    /** That of the user {@code postgres}. */
    String password() throws IOException;

    void stopKafka();

    void startKafka() throws IOException;

    void stopPostgres() throws IOException;

    void startPostgres() throws IOException;

    @Override
    void close() throws IOException;
}
