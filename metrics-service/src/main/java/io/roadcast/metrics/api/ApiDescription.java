package io.roadcast.metrics.api;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** What the OpenAPI document says of all routes: the token, and the form of errors. */
@Component
final class ApiDescription implements OpenApiCustomizer {

    private static final String TOKEN = "token";

    /** Only here to be described. */
    record Problem(String title, int status, String detail) {}

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("Roadcast").version("1").description("Runs scenarios and serves their results."))
                .schemaRequirement(
                        TOKEN,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("The server's ROADCAST_API_TOKEN, if it has one"))
                .addSecurityItem(new SecurityRequirement().addList(TOKEN));
        ModelConverters.getInstance(true).read(Problem.class).forEach(api::schema);
        ApiResponse problem = new ApiResponse()
                .description("An RFC 9457 problem, whose detail names the cause")
                .content(new Content()
                        .addMediaType(
                                "application/problem+json", new MediaType().schema(new Schema<>().$ref("Problem"))));
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> operation.getResponses().addApiResponse("default", problem));
    }
}
