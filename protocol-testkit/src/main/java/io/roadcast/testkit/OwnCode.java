package io.roadcast.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** A protocol's class, and all that it leads to in the same jar or folder. */
final class OwnCode {

    private static final int MAJOR_VERSION_AT = 6;

    private final Class<?> protocol;
    private final List<Class<?>> classes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    OwnCode(Class<?> protocol) {
        this.protocol = protocol;
        classes.add(protocol);
        for (int i = 0; i < classes.size(); i++) {
            ClassScan scan = scan(classes.get(i));
            faults.addAll(scan.faults());
            scan.usedClasses().forEach(this::follow);
        }
    }

    List<Class<?>> classes() {
        return classes;
    }

    /** Each names a line that breaks a rule of determinism. */
    List<String> faults() {
        return faults;
    }

    boolean owns(Class<?> type) {
        return type.getClassLoader() == protocol.getClassLoader()
                && Objects.equals(
                        type.getProtectionDomain().getCodeSource(),
                        protocol.getProtectionDomain().getCodeSource());
    }

    private void follow(String className) {
        try {
            Class<?> type = Class.forName(className, false, protocol.getClassLoader());
            if (!type.isArray() && owns(type) && !classes.contains(type)) {
                classes.add(type);
            }
        } catch (ClassNotFoundException e) {
            throw new AssertionError("the protocol needs the class " + className + ", which is missing", e);
        }
    }

    private static ClassScan scan(Class<?> type) {
        String file = "/" + type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream(file)) {
            byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
            // ASM refuses a Java that is newer than itself, although calls and fields look the same in all of them.
            ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_AT, (short) Opcodes.V17);
            ClassScan scan = new ClassScan();
            new ClassReader(bytes).accept(scan, ClassReader.SKIP_FRAMES);
            return scan;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }
}
