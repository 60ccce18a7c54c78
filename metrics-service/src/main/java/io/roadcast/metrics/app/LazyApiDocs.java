package io.roadcast.metrics.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerIndexTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Sets springdoc up at the first request for the API's description, and not at every start. */
@Configuration(proxyBeanMethods = false)
class LazyApiDocs {

    private static final String DOCUMENT_ROUTE = "openApiResource";

    /** Springdoc opts out of lazy initialisation, as some of its beans work only by being made. */
    @Bean
    static BeanFactoryPostProcessor springdocOnDemand() {
        return beans -> {
            List<String> names = Arrays.stream(beans.getBeanDefinitionNames())
                    .filter(name -> isSpringdocs(beans.getBeanDefinition(name)))
                    .toList();
            names.forEach(name -> beans.getBeanDefinition(name).setLazyInit(true));
            if (names.contains(DOCUMENT_ROUTE)) {
                beans.getBeanDefinition(DOCUMENT_ROUTE)
                        .setDependsOn(names.stream()
                                .filter(name -> !name.equals(DOCUMENT_ROUTE))
                                .toArray(String[]::new));
            }
        };
    }

    private static boolean isSpringdocs(BeanDefinition definition) {
        return definition instanceof AnnotatedBeanDefinition annotated
                && annotated.getMetadata().getClassName().startsWith("org.springdoc.");
    }

    /** Spring MVC asks for this as it starts, and springdoc's own would bring a second Jackson with it. */
    @Bean
    SwaggerIndexTransformer indexPageTransformer(BeanFactory beans) {
        Supplier<SwaggerIndexTransformer> real = SingletonSupplier.of(() -> new SwaggerIndexPageTransformer(
                beans.getBean(SwaggerUiConfigProperties.class),
                beans.getBean(SwaggerUiOAuthProperties.class),
                beans.getBean(SwaggerWelcomeCommon.class),
                beans.getBean(ObjectMapperProvider.class)));
        return (request, resource, chain) -> real.get().transform(request, resource, chain);
    }
}
