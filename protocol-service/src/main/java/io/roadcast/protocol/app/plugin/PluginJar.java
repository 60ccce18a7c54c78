package io.roadcast.protocol.app.plugin;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.protocol.runtime.Blame;
import io.roadcast.protocol.runtime.Declaration;
import io.roadcast.protocol.runtime.Plugin;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Makes the protocols that a jar lists. {@link java.util.ServiceLoader} would too, but could not say what is wrong. */
final class PluginJar {

    private static final String SERVICE_FILE = "META-INF/services/" + Protocol.class.getName();
    private static final int CLASS_MAGIC = 0xCAFEBABE;

    /** A class file's major version is its Java release plus this. */
    private static final int MAJOR_VERSION_OFFSET = 44;

    private final JarContent jar;
    private final String fingerprint;
    private final JarClasses classes;

    PluginJar(JarContent jar) {
        this.jar = jar;
        fingerprint = jar.fingerprint();
        classes = new JarClasses(jar.entries());
    }

    String fingerprint() {
        return fingerprint;
    }

    List<Plugin> protocols() {
        if (jar.entries().containsKey(JarClasses.entryOf(Protocol.class.getName()))) {
            throw problem("it holds a copy of protocol-api, which Roadcast brings itself."
                    + " Leave that out: in Maven, give the dependency the scope provided");
        }
        return listedClasses().stream().map(this::load).toList();
    }

    private List<String> listedClasses() {
        byte[] list = jar.entries().get(SERVICE_FILE);
        if (list == null) {
            throw problem("it has no file " + SERVICE_FILE + ", which names the protocol's class");
        }
        boolean utf16 = list.length >= 2 && (list[0] == (byte) 0xFF || list[0] == (byte) 0xFE);
        List<String> names = new String(list, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll("\\uFEFF|#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw problem("its " + SERVICE_FILE + " names no class");
        }
        return names;
    }

    private Plugin load(String className) {
        checkClassFile(className);
        try {
            Protocol code = instantiate(classes.loadClass(className));
            Optional<String> fault = Declaration.faultOf(code);
            if (fault.isPresent()) {
                throw problem(className + ": " + fault.get());
            }
            return new Plugin(
                    code,
                    jar.path().toString(),
                    fingerprint,
                    code.name(),
                    code.description(),
                    List.copyOf(code.hazardKinds()),
                    List.copyOf(code.parameters()));
        } catch (BadInputException | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw problem(className + " failed to load: " + Blame.causeOf(e));
        }
    }

    private void checkClassFile(String className) {
        byte[] bytes = jar.entries().get(JarClasses.entryOf(className));
        if (bytes == null) {
            throw problem("its " + SERVICE_FILE + " names the class " + className + ", which is not in the jar"
                    + namesakeOf(className).map(". Did you mean %s?"::formatted).orElse(""));
        }
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < 8 || header.getInt(0) != CLASS_MAGIC) {
            throw problem(JarClasses.entryOf(className) + " is not a class file");
        }
        int release = header.getChar(6) - MAJOR_VERSION_OFFSET;
        int running = Runtime.version().feature();
        if (release > running) {
            throw problem(className + " is compiled for Java " + release + ", and Roadcast runs on Java " + running
                    + ". Compile it with --release " + running);
        }
    }

    /** The usual slips are a missing package, a dot before a nested class, and a file's ending. */
    private Optional<String> namesakeOf(String className) {
        String simpleName = className.replaceAll("\\.(java|class)$", "").replaceAll(".*[./$]", "");
        return jar.entries().keySet().stream()
                .filter(entry -> entry.endsWith(".class"))
                .map(entry -> entry.replaceAll("\\.class$", "").replace('/', '.'))
                .filter(name -> name.replaceAll(".*[.$]", "").equalsIgnoreCase(simpleName))
                .findFirst();
    }

    private Protocol instantiate(Class<?> type) throws ReflectiveOperationException {
        if (!Protocol.class.isAssignableFrom(type)) {
            throw problem(type.getName() + " does not implement " + Protocol.class.getName());
        }
        try {
            if (Modifier.isPublic(type.getModifiers())) {
                return type.asSubclass(Protocol.class).getConstructor().newInstance();
            }
            throw problem(type.getName() + " has to be public");
        } catch (NoSuchMethodException | InstantiationException e) {
            throw problem(type.getName() + " needs a public constructor with no arguments, and cannot be abstract");
        }
    }

    private BadInputException problem(String cause) {
        return JarContent.problem(jar.path(), cause);
    }
}
