package io.roadcast.cli.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The rules of the design, as far as class files show them. */
final class Rules {

    private static final String[] SERVICES = {
        "io.roadcast.vehicle..", "io.roadcast.radio..", "io.roadcast.protocol..", "io.roadcast.metrics.."
    };

    /** Each protocol, and what they share. */
    static final DescribedPredicate<JavaClass> PROTOCOLS = resideInAPackage("io.roadcast.protocol..")
            .and(not(resideInAnyPackage("io.roadcast.protocol.runtime..", "io.roadcast.protocol.app..")))
            .as("are protocols");

    static final DescribedPredicate<JavaClass> MODEL = resideInAnyPackage(
                    "io.roadcast.api..", "io.roadcast.core..", "io.roadcast.*.model..", "io.roadcast.protocol..")
            .and(not(resideInAnyPackage("io.roadcast.core.input..", "io.roadcast.protocol.app..")))
            .as("are model");

    private static final String FRAMEWORK_OR_IO =
            "(org\\.springframework|org\\.apache\\.kafka|jakarta|javax|org\\.slf4j"
                    + "|java\\.(sql|net|io|nio\\.(file|channels)|util\\.logging))\\..*|java\\.lang\\.Process.*";

    private static final String CLOCK_OR_CHANCE = "java\\.time\\..*|java\\.security\\.SecureRandom|java\\.util\\."
            + "(Date|Calendar|Timer|UUID|Random|SplittableRandom|random\\..*|concurrent\\.(?!atomic).*)|java\\.lang\\.Thread";

    /** The functions of {@link Math} that are not listed here may differ in the last bit between processors. */
    private static final String EXACT_MATH = "abs|min|max|sqrt|floor|ceil|rint|round|signum|copySign|floorDiv|floorMod"
            + "|fma|next(Up|Down|After)|ulp|scalb|getExponent|toRadians|toDegrees|\\w+Exact";

    private static final String MACHINE_STATE =
            "java\\.lang\\.(System\\.(?!arraycopy)|Runtime\\.|StrictMath\\.random).*"
                    + "|java\\.util\\.(Collections\\.shuffle|Locale\\.getDefault).*|.*\\.parallel(Stream)?\\(.*";

    private static final String MAKES_HASHED = "java\\.util\\.(Hash|IdentityHash|WeakHash)\\w+\\.<init>.*"
            + "|java\\.util\\.(Set|Map)\\.(of|copyOf|ofEntries)\\(.*|it\\.unimi\\..*(?<!Linked)OpenHash\\w+\\.<init>.*"
            + "|java\\.util\\.stream\\.Collectors\\.(to(Unmodifiable)?(Set|Map)|groupingBy)\\((?!.*Supplier).*";

    private static final String WALKS_SET_OR_MAP = ".*(?<!Tree|Sorted|Navigable|Bit|Enum|LinkedHash)(Set|Map)\\."
            + "(iterator|forEach|stream|keySet|values|\\w*[eE]ntrySet|to\\w*Array)\\(.*";

    /** They take the keys of a hash map only to sort them. */
    private static final List<String> SORT_THEIR_KEYS = List.of("AgentScheduler", "MetricsStage");

    static final ArchRule NO_FRAMEWORK_OR_IO = noClasses()
            .that(MODEL)
            .should()
            .dependOnClassesThat(describe(
                    "are a framework, do I/O or read input",
                    (JavaClass type) ->
                            (type.getName().matches(FRAMEWORK_OR_IO) && !type.isEquivalentTo(Serializable.class))
                                    || (type.getName().startsWith("io.roadcast.") && !MODEL.test(type))));

    static final ArchRule NO_CLOCK_OR_CHANCE =
            noClasses().that(MODEL).should().dependOnClassesThat().haveNameMatching(CLOCK_OR_CHANCE);

    static final ArchRule NO_MACHINE_STATE = noClasses().that(MODEL).should().accessTargetWhere(target(MACHINE_STATE));

    static final ArchRule ONLY_EXACT_MATH = noClasses()
            .that(MODEL)
            .should()
            .accessTargetWhere(target("java\\.lang\\.Math\\.(?!(" + EXACT_MATH + ")\\().*"));

    static final ArchRule NO_HASH_ORDER = noClasses()
            .that(MODEL)
            .and(describe(
                    "make a hashed collection",
                    type -> !SORT_THEIR_KEYS.contains(type.getSimpleName())
                            && type.getAccessesFromSelf().stream().anyMatch(target(MAKES_HASHED))))
            .should()
            .accessTargetWhere(target(WALKS_SET_OR_MAP));

    static final ArchRule SERVICES_APART = noClasses()
            .that()
            .resideInAnyPackage(SERVICES)
            .should(be(describe(
                    "dependent on another service or the CLI",
                    type -> usedBy(type)
                            .anyMatch(other -> resideInAnyPackage(SERVICES)
                                            .or(resideInAPackage("io.roadcast.cli.."))
                                            .test(other)
                                    && !part(other, 2).equals(part(type, 2))))));

    static final ArchRule SHARED_CODE_KNOWS_NO_SERVICE = noClasses()
            .that()
            .resideInAnyPackage("io.roadcast.core..", "io.roadcast.transport..")
            .should()
            .dependOnClassesThat(resideInAnyPackage(SERVICES).or(resideInAPackage("io.roadcast.cli..")));

    static final ArchRule PROTOCOLS_KNOW_ONLY_THE_API = noClasses()
            .that(PROTOCOLS)
            .should(be(describe(
                    "dependent on more than the API and protocol.common",
                    type -> usedBy(type)
                            .anyMatch(other -> !isApiOrJdk(other)
                                    && !(PROTOCOLS.test(other)
                                            && List.of("common", part(type, 3)).contains(part(other, 3)))))));

    /** A static field would let agents talk without the radio, and would not be handed over. */
    static final ArchRule NO_STATIC_VARIABLES = noClasses()
            .that(MODEL)
            .should(be(describe(
                    "the owner of a static field that can change",
                    type -> type.getFields().stream()
                            .map(JavaField::getModifiers)
                            .anyMatch(modifiers -> modifiers.contains(JavaModifier.STATIC)
                                    && !modifiers.contains(JavaModifier.FINAL)))));

    static final ArchRule API_STANDS_ALONE = classes()
            .that()
            .resideInAPackage("io.roadcast.api..")
            .should()
            .onlyDependOnClassesThat(describe("are the API or the JDK", Rules::isApiOrJdk));

    static final ArchRule NULL_MARKED = classes()
            .should(be(describe(
                    "in a @NullMarked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))));

    private Rules() {}

    private static DescribedPredicate<JavaAccess<?>> target(String pattern) {
        return describe(
                "the target matches " + pattern,
                access -> access.getTarget().getFullName().matches(pattern));
    }

    private static Stream<JavaClass> usedBy(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType());
    }

    private static boolean isApiOrJdk(JavaClass type) {
        return type.getBaseComponentType().isPrimitive()
                || resideInAnyPackage("java..", "org.jspecify..", "io.roadcast.api..")
                        .test(type);
    }

    private static String part(JavaClass type, int index) {
        return type.getName().split("\\.", -1)[index];
    }
}
