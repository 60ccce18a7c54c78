package io.roadcast.transport;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.LazyInitializationExcludeFilter;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.kafka.autoconfigure.DefaultKafkaConsumerFactoryCustomizer;
import org.springframework.boot.kafka.autoconfigure.DefaultKafkaProducerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.ProducerFactory;

/** Makes an application a host of stages. It connects by the ordinary {@code spring.kafka.*} settings. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(TransportSettings.class)
public class TransportConfiguration {

    /** Roadcast's own beans check their settings and register their meters as they are made. */
    @Bean
    static LazyInitializationExcludeFilter ownBeansAtOnce() {
        return (name, definition, type) -> type.getName().startsWith("io.roadcast.");
    }

    /** Results depend on these, so no setting can change them. */
    @Bean
    DefaultKafkaProducerFactoryCustomizer safeProducer() {
        return factory -> factory.updateConfigs(Map.of(
                ProducerConfig.ACKS_CONFIG,
                "all",
                ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
                true,
                ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG,
                StringSerializer.class,
                ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG,
                ByteArraySerializer.class));
    }

    @Bean
    DefaultKafkaConsumerFactoryCustomizer safeConsumer() {
        return factory -> factory.updateConfigs(Map.of(
                ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                false,
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest",
                ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                false,
                ConsumerConfig.KEY_DESERIALIZER_CLASS_CONFIG,
                StringDeserializer.class,
                ConsumerConfig.VALUE_DESERIALIZER_CLASS_CONFIG,
                ByteArrayDeserializer.class));
    }

    @Bean
    Broker broker(
            TransportSettings settings,
            ProducerFactory<String, byte[]> producers,
            ConsumerFactory<String, byte[]> consumers,
            KafkaAdmin admin) {
        return new Broker(new Topics(settings), producers, consumers, admin);
    }

    @Bean
    RunControl runControl(Broker broker) {
        return new RunControl(broker);
    }

    @Bean
    AssetTopic assetTopic(Broker broker) {
        return new AssetTopic(broker);
    }

    @Bean
    StageHost stageHost(
            HostedService hosted,
            ObjectProvider<NewsSink> sink,
            Broker broker,
            ConsumerFactory<String, byte[]> consumers,
            MeterRegistry registry) {
        // Only metrics-service has a sink, and only its topic carries news.
        return new StageHost(hosted, sink.getIfAvailable(() -> news -> {}), broker, consumers, registry);
    }

    @Bean
    HealthIndicator consumerGroup(StageHost host) {
        return () -> (host.isReady() ? Health.up() : Health.outOfService()).build();
    }

    @Bean
    HealthIndicator consumerThreads(StageHost host) {
        return () -> (host.isAlive() ? Health.up() : Health.down()).build();
    }
}
