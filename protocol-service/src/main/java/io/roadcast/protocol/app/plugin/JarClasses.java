package io.roadcast.protocol.app.plugin;

import io.roadcast.api.Protocol;
import io.roadcast.protocol.runtime.Plugin;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one plug-in. They see the JDK and protocol-api, and none of the simulator, its libraries or other
 * plug-ins. They come from memory, so a jar that is rebuilt during a long sweep changes nothing in it.
 */
final class JarClasses extends ClassLoader {

    private static final String API_PREFIX = Protocol.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    private final Map<String, byte[]> entries;

    JarClasses(Map<String, byte[]> entries) {
        super(Plugin.LOADER_NAME, getPlatformClassLoader());
        this.entries = entries;
    }

    static String entryOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.startsWith(API_PREFIX)) {
            return Protocol.class.getClassLoader().loadClass(name);
        }
        byte[] bytes = entries.get(entryOf(name));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        byte[] bytes = entries.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }
}
