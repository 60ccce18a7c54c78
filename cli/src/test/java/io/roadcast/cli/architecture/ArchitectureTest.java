package io.roadcast.cli.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The code keeps each rule, and each rule catches a class that breaks it. */
class ArchitectureTest {

    static {
        // The rules go by names, and loading the libraries behind those takes most of the time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    }

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.roadcast");

    /** A rule, with a package and a member that break it. */
    private record Breach(ArchRule rule, String inPackage, String member) {
        @Override
        public String toString() {
            return inPackage + ": " + member;
        }
    }

    private static final List<Breach> BREACHES = List.of(
            new Breach(Rules.NO_FRAMEWORK_OR_IO, "core.stage", "java.nio.file.Path file;"),
            new Breach(Rules.NO_FRAMEWORK_OR_IO, "metrics.model", "java.sql.Connection store;"),
            new Breach(Rules.NO_FRAMEWORK_OR_IO, "radio.model", "io.roadcast.core.input.RunLoader loader;"),
            new Breach(Rules.NO_CLOCK_OR_CHANCE, "vehicle.model", "Object random = new java.util.Random(1);"),
            new Breach(Rules.NO_CLOCK_OR_CHANCE, "protocol.fresh", "Object now = java.time.Instant.now();"),
            new Breach(Rules.NO_MACHINE_STATE, "protocol.runtime", "long now = System.nanoTime();"),
            new Breach(Rules.NO_MACHINE_STATE, "core.road", "Object all = java.util.List.of().parallelStream();"),
            new Breach(Rules.ONLY_EXACT_MATH, "radio.model", "double loss = Math.pow(2, 2.3);"),
            new Breach(Rules.ONLY_EXACT_MATH, "core.road", "java.util.function.DoubleUnaryOperator sine = Math::sin;"),
            new Breach(Rules.NO_HASH_ORDER, "core.space", "Object keys = new java.util.HashMap<>().keySet();"),
            new Breach(Rules.NO_HASH_ORDER, "core.plan", "Object order = java.util.Set.of(1, 2).iterator();"),
            new Breach(Rules.SERVICES_APART, "radio.app", "io.roadcast.vehicle.model.VehicleStages vehicles;"),
            new Breach(Rules.SHARED_CODE_KNOWS_NO_SERVICE, "transport", "io.roadcast.radio.model.RadioStages radio;"),
            new Breach(Rules.PROTOCOLS_KNOW_ONLY_THE_API, "protocol.fresh", "io.roadcast.core.plan.RunPlan plan;"),
            new Breach(Rules.PROTOCOLS_KNOW_ONLY_THE_API, "protocol.fresh", "io.roadcast.protocol.noack.NoAck other;"),
            new Breach(Rules.NO_STATIC_VARIABLES, "protocol.fresh", "static int warned;"),
            new Breach(Rules.API_STANDS_ALONE, "api", "io.roadcast.core.road.Link link;"),
            new Breach(Rules.NULL_MARKED, "fresh", ""));

    static Stream<ArchRule> rules() {
        return BREACHES.stream().map(Breach::rule).distinct();
    }

    static Stream<Breach> breaches() {
        return BREACHES.stream();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theCodeKeepsTheRule(ArchRule rule) {
        rule.check(MAIN);
    }

    @ParameterizedTest
    @MethodSource("breaches")
    void theRuleCatchesAClassThatBreaksIt(Breach breach, @TempDir Path folder) throws IOException {
        JavaClasses culprit = compile(breach.inPackage(), breach.member(), folder);

        assertThat(breach.rule().evaluate(culprit).getFailureReport().getDetails())
                .anyMatch(detail -> detail.contains("Culprit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"transport", "protocol.app", "vehicle.app", "metrics.store", "core.input"})
    void aHostIsNotHeldToTheRulesOfTheModel(String inPackage, @TempDir Path folder) throws IOException {
        JavaClasses host = compile(inPackage, "", folder);

        assertThat(host).hasSize(1).noneMatch(Rules.MODEL).noneMatch(Rules.PROTOCOLS);
    }

    private static JavaClasses compile(String inPackage, String member, Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Culprit.java"),
                "package io.roadcast." + inPackage + "; class Culprit {" + member + "}");
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("target") || entry.contains("roadcast"))
                .collect(Collectors.joining(File.pathSeparator));
        String[] options = {"-proc:none", "-cp", modules, source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        return new ClassFileImporter().importPath(folder);
    }
}
