package io.roadcast.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads one class file for the classes that it uses, and for the lines that break a rule of determinism. */
final class ClassScan extends ClassVisitor {

    /** Calls are matched as class, method and descriptor: {@code java.lang.Math.random()D}. */
    private record Rule(Pattern calls, String advice) {
        Rule(String calls, String advice) {
            this(Pattern.compile(calls), advice);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "java\\.lang\\.(Strict)?Math\\.random|java\\.util\\.(Splittable)?Random\\.<init>\\(\\)"
                            + "|java\\.util\\.(concurrent\\.ThreadLocalRandom\\.current|UUID\\.randomUUID"
                            + "|random\\.RandomGenerator\\.(of|getDefault)|Collections\\.shuffle\\([^;]*;\\))"
                            + "|java\\.security\\.SecureRandom\\.",
                    "Use vehicle.random()."),
            new Rule(
                    "java\\.lang\\.System\\.(currentTimeMillis|nanoTime)|java\\.time\\.\\w+\\.(now|system\\w*)\\("
                            + "|java\\.util\\.(Date\\.<init>\\(\\)|Calendar\\.getInstance)",
                    "Use vehicle.nowUs()."),
            new Rule("java\\.lang\\.System\\.identityHashCode", "It differs for each run and each copy."),
            new Rule("java\\.lang\\.System\\.(getenv|getProperty)", "Declare a Parameter."),
            new Rule(
                    "java\\.lang\\.Math\\.(a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot)\\(",
                    "Its last bit depends on the processor. Use StrictMath."),
            new Rule(
                    "java\\.lang\\.Thread\\.(start|of)|java\\.util\\.(Timer\\.|concurrent\\.(Executors|CompletableFuture)\\.)"
                            + "|java\\.util\\.[\\w.]+\\.parallel(Stream)?\\(",
                    "An agent runs on one thread. For later work, use vehicle.setTimer."));

    private static final Pattern MAKES_HASHED = Pattern.compile(
            "java\\.util\\.((concurrent\\.Concurrent|Identity|Weak)?Hash(Map|Set)\\.(<init>|new)|(Set|Map)\\.(of|copyOf)"
                    + "|stream\\.Collectors\\.(to(Unmodifiable)?(Set|Map)|groupingBy)\\((?!.*Supplier))");
    private static final Pattern WALKS_UNORDERED =
            Pattern.compile("java\\.util\\.((concurrent\\.Concurrent|Identity|Weak)?Hash)?(Map|Set)\\."
                    + "(iterator|forEach|stream|keySet|values|entrySet|toArray)\\(");

    private final Set<String> usedClasses = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> walks = new ArrayList<>();
    private boolean makesHashed;
    private String className = "";
    private String sourceFile = "unknown source";

    ClassScan() {
        super(Opcodes.ASM9);
    }

    Set<String> usedClasses() {
        return usedClasses;
    }

    /** A walk over a plain Set or Map counts only in a class that makes a hashed one. */
    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        all.addAll(makesHashed ? walks : List.of());
        return all;
    }

    @Override
    public void visit(
            int version, int access, String name, @Nullable String signature, String superName, String[] interfaces) {
        className = use(name);
        use(superName);
        List.of(interfaces).forEach(this::use);
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
        sourceFile = source == null ? sourceFile : source;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodScan(name);
    }

    private String use(String internalName) {
        String name = internalName.replace('/', '.');
        usedClasses.add(name);
        return name;
    }

    private final class MethodScan extends MethodVisitor {
        private final String method;
        private int line;

        MethodScan(String method) {
            super(Opcodes.ASM9);
            this.method = method;
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            line = number;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            use(owner);
            if (opcode == Opcodes.PUTSTATIC && !method.equals("<clinit>")) {
                faults.add(here() + " changes the static field " + name + ". Keep it in the agent.");
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            check(owner, name, descriptor);
        }

        /** This is where a method reference such as {@code Math::random} is. */
        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    check(target.getOwner(), target.getName(), target.getDesc());
                }
            }
        }

        private void check(String owner, String name, String descriptor) {
            String call = use(owner) + "." + name + descriptor;
            String type = owner.substring(owner.lastIndexOf('/') + 1);
            String deed = here() + " calls " + (name.equals("<init>") ? "new " + type : type + "." + name) + ". ";
            RULES.stream()
                    .filter(rule -> rule.calls().matcher(call).lookingAt())
                    .forEach(rule -> faults.add(deed + rule.advice()));
            makesHashed |= MAKES_HASHED.matcher(call).lookingAt();
            if (WALKS_UNORDERED.matcher(call).lookingAt()) {
                walks.add(deed + "Hash order differs between runs. Use a tree or linked collection, declared as such.");
            }
        }

        /** As in a stack trace, which an IDE turns into a link. */
        private String here() {
            return className + "." + method + "(" + sourceFile + ":" + line + ")";
        }
    }
}
