package io.roadcast.transport;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.event.ListenerContainerIdleEvent;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;

/** Hosts one service's stages in this replica, on one listener container for each thread. */
final class StageHost implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(StageHost.class);
    private static final Duration IDLE_TICK = Duration.ofMillis(100);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(15);

    private final Broker broker;
    private final List<StageConsumer> consumers = new ArrayList<>();
    private final List<KafkaMessageListenerContainer<String, byte[]>> containers = new ArrayList<>();
    private final Thread starter = new Thread(this::startWhenKafkaAnswers, "stage-host-starter");
    private volatile boolean running;
    private volatile boolean started;

    StageHost(
            HostedService hosted,
            NewsSink sink,
            Broker broker,
            ConsumerFactory<String, byte[]> consumerFactory,
            MeterRegistry registry) {
        this.broker = broker;
        TransportSettings settings = broker.topics().settings();
        RunModels models = new RunModels(hosted, new AssetTopic(broker));
        HostMeters meters = new HostMeters(registry);
        for (int thread = 0; thread < settings.threads(); thread++) {
            HostContext context =
                    new HostContext(hosted.service(), models, new Outlet(broker, sink, () -> !running), meters);
            StageConsumer consumer = new StageConsumer(context, broker, settings.checkpointInterval());
            consumers.add(consumer);
            containers.add(container(broker.topics().input(hosted.service()), thread, consumer, consumerFactory));
        }
        Gauge.builder("roadcast.hosted.runs", models::size)
                .description("Runs with stages here")
                .register(registry);
        Gauge.builder(
                        "roadcast.partitions",
                        () -> consumers.stream()
                                .mapToInt(StageConsumer::partitionCount)
                                .sum())
                .description("Input partitions assigned to this replica")
                .register(registry);
        Gauge.builder(
                        "roadcast.lag",
                        () -> consumers.stream().mapToLong(StageConsumer::lag).sum())
                .description("Input records written and not yet read")
                .baseUnit("records")
                .register(registry);
    }

    private static KafkaMessageListenerContainer<String, byte[]> container(
            String topic, int thread, StageConsumer consumer, ConsumerFactory<String, byte[]> factory) {
        ContainerProperties properties = new ContainerProperties(topic);
        properties.setGroupId(topic);
        properties.setClientId(topic + "-" + thread);
        properties.setMessageListener(consumer);
        properties.setConsumerRebalanceListener(consumer);
        // The container commits nothing: an offset means something only together with its checkpoint.
        properties.setAckMode(ContainerProperties.AckMode.MANUAL);
        properties.setAssignmentCommitOption(ContainerProperties.AssignmentCommitOption.NEVER);
        properties.setPollTimeout(IDLE_TICK.toMillis());
        properties.setIdleEventInterval(IDLE_TICK.toMillis() / 2);
        properties.setIdleBeforeDataMultiplier(1);
        properties.setNoPollThreshold(Float.MAX_VALUE);
        properties.setShutdownTimeout(SHUTDOWN_PATIENCE.toMillis());
        properties.setAuthExceptionRetryInterval(RETRY_DELAY.multipliedBy(10));
        properties.setMicrometerEnabled(false);
        KafkaMessageListenerContainer<String, byte[]> container =
                new KafkaMessageListenerContainer<>(factory, properties);
        container.setBeanName(topic + "-" + thread);
        container.setApplicationEventPublisher(event -> {
            if (event instanceof ListenerContainerIdleEvent idle) {
                consumer.work(idle.getConsumer());
            }
        });
        return container;
    }

    /** Whether every thread has joined the group. */
    boolean isReady() {
        return running && consumers.stream().allMatch(StageConsumer::isMember);
    }

    /** False only if a thread has died, which a restart mends. Waiting for Kafka is no reason for one. */
    boolean isAlive() {
        return !running || !started || containers.stream().allMatch(KafkaMessageListenerContainer::isRunning);
    }

    /** Ahead of the web server, so that joining the group and reading checkpoints overlap with its start. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.START_STOP_LIFECYCLE_PHASE - 1;
    }

    @Override
    public void start() {
        running = true;
        starter.setDaemon(true);
        starter.start();
    }

    private void startWhenKafkaAnswers() {
        try {
            while (running && !topicsExist()) {
                Thread.sleep(RETRY_DELAY.toMillis());
            }
        } catch (InterruptedException stopping) {
            return;
        }
        synchronized (containers) {
            if (running) {
                containers.forEach(KafkaMessageListenerContainer::start);
                started = true;
            }
        }
    }

    private boolean topicsExist() {
        try {
            broker.ensureTopics();
            return true;
        } catch (KafkaException e) {
            LOG.warn("Waiting for Kafka: {}", e.getMessage());
            return false;
        }
    }

    /** Each consumer checkpoints its partitions and leaves the group, so that others take over at once. */
    @Override
    public void stop() {
        synchronized (containers) {
            running = false;
            starter.interrupt();
            containers.forEach(KafkaMessageListenerContainer::stop);
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
