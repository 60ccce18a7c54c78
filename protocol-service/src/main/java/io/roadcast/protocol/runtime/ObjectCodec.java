package io.roadcast.protocol.runtime;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.SerializerFactory.FieldSerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer.FieldSerializerConfig;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import io.roadcast.api.Protocol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.instantiator.basic.ConstructorInstantiator;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Turns a protocol's objects into bytes and back, so that its author does not have to. For one thread at a time. */
final class ObjectCodec {

    private final CheckingResolver classes;
    private final Kryo kryo;
    private final Output output = new Output(256, -1);

    private ObjectCodec(Protocol protocol, Consumer<Class<?>> check, boolean keepsIdentity) {
        classes = new CheckingResolver(check);
        kryo = new Kryo(classes, keepsIdentity ? new Identities() : null);
        kryo.setRegistrationRequired(false);
        kryo.addDefaultSerializer(LinkedHashMap.class, new InsertionOrderOnly());
        kryo.setClassLoader(Plugin.classOf(protocol).getClassLoader());
        kryo.setInstantiatorStrategy(new ConstructorsOnlyForCollections());
        // A field that was left out would make a result depend on where the zones' edges are.
        FieldSerializerConfig everyField = new FieldSerializerConfig();
        everyField.setSerializeTransient(true);
        everyField.setIgnoreSyntheticFields(false);
        kryo.setDefaultSerializer(new FieldSerializerFactory(everyField));
    }

    static ObjectCodec forMessages(Protocol protocol) {
        return new ObjectCodec(protocol, new AllowList(protocol)::checkInMessage, false);
    }

    /** Objects that an agent holds twice come back as one. */
    static ObjectCodec forAgents(Protocol protocol) {
        return new ObjectCodec(protocol, new AllowList(protocol)::checkInAgent, true);
    }

    /** A value and its copy give the same bytes, so a restored stage sends what the original did. */
    byte[] encode(Object value) {
        classes.metListThatChangesClass = false;
        byte[] bytes = write(value);
        return classes.metListThatChangesClass ? write(decode(bytes)) : bytes;
    }

    private byte[] write(Object value) {
        output.reset();
        kryo.writeClassAndObject(output, value);
        return output.toBytes();
    }

    Object decode(byte[] bytes) {
        return kryo.readClassAndObject(new Input(bytes));
    }

    /** The JDK's collections need their constructors. A protocol's own may do things that must not happen twice. */
    private static final class ConstructorsOnlyForCollections extends StdInstantiatorStrategy {
        @Override
        public <T> ObjectInstantiator<T> newInstantiatorOf(Class<T> type) {
            return type.getClassLoader() == null ? new ConstructorInstantiator<>(type) : super.newInstantiatorOf(type);
        }
    }

    /**
     * Strings have no identity here: a literal and its copy are two objects only after a hand-over. Nor have immutable
     * lists, as Kryo would resolve a second reference to the {@code ArrayList} that it builds one from.
     */
    private static final class Identities extends MapReferenceResolver {
        private static final List<Class<?>> VALUES = List.of(
                String.class,
                List.of().getClass(),
                List.of(0).getClass(),
                List.of(0, 0, 0).subList(0, 2).getClass());

        @Override
        @SuppressWarnings("rawtypes") // Kryo's signature
        public boolean useReferences(Class type) {
            return !VALUES.contains(type) && super.useReferences(type);
        }

        @Override
        @SuppressWarnings("rawtypes") // Kryo's signature
        public Object getReadObject(Class type, int id) {
            Object earlier = super.getReadObject(type, id);
            if (earlier == null) {
                // Kryo would put null in its place, since such an object is made only after its content.
                throw new IllegalArgumentException("an agent cannot hold a " + type.getTypeName()
                        + " that leads back to itself. Make it a plain class");
            }
            return earlier;
        }
    }

    /** A map in order of access would come back in order of insertion. */
    private static final class InsertionOrderOnly extends MapSerializer<LinkedHashMap<Object, Object>> {
        @Override
        @SuppressWarnings("NonApiType") // Kryo's signature
        protected void writeHeader(Kryo kryo, Output output, LinkedHashMap<Object, Object> map) {
            // The map does not tell which it is, but its clone behaves alike.
            @SuppressWarnings("unchecked")
            Map<Object, Object> probe = (Map<Object, Object>) map.clone();
            probe.clear();
            List.of(1, 2, 1).forEach(key -> probe.put(key, key));
            if (probe.keySet().iterator().next().equals(2)) {
                throw new IllegalArgumentException("an agent cannot hold a LinkedHashMap in order of access");
            }
        }
    }

    /** Kryo comes here once for each class that it meets, in writing and in reading. */
    private static final class CheckingResolver extends DefaultClassResolver {
        /** Short lists from streams and {@code subList} come back as the class that {@code List.of} would pick. */
        private static final List<Class<?>> RESHAPED =
                List.of(List.of().getClass(), List.of(0, 0, 0).subList(0, 2).getClass());

        private final Consumer<Class<?>> check;
        boolean metListThatChangesClass;

        CheckingResolver(Consumer<Class<?>> check) {
            this.check = check;
        }

        @Override
        @SuppressWarnings("rawtypes") // Kryo's signature
        public Registration registerImplicit(Class type) {
            check.accept(type);
            return super.registerImplicit(type);
        }

        @Override
        @SuppressWarnings("rawtypes") // Kryo's signature
        public Registration writeClass(Output output, @Nullable Class type) {
            metListThatChangesClass |= type != null && RESHAPED.contains(type);
            return super.writeClass(output, type);
        }
    }
}
