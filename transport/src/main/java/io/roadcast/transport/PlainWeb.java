package io.roadcast.transport;

import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Keeps Spring MVC from setting up libraries that are on the class path only because springdoc needs them. */
@Configuration(proxyBeanMethods = false)
class PlainWeb implements WebMvcConfigurer {

    /** In place of Bean Validation: the routes check their own input. */
    @Override
    public Validator getValidator() {
        return Validator.forType(Void.class, (nothing, errors) -> {});
    }

    /** In place of a second Jackson: no route maps objects to or from YAML. */
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        ByteArrayHttpMessageConverter bytes = new ByteArrayHttpMessageConverter();
        bytes.setSupportedMediaTypes(List.of(MediaType.APPLICATION_YAML));
        converters.withYamlConverter(bytes);
    }
}
