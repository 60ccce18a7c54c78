package io.roadcast.protocol.runtime;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.SerializerFactory.FieldSerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer.FieldSerializerConfig;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import io.roadcast.api.Protocol;
import java.util.function.Consumer;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.instantiator.basic.ConstructorInstantiator;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Turns a protocol's objects into bytes and back, so that its author does not have to. For one thread at a time. */
final class ObjectCodec {

    private final Kryo kryo;
    private final Output output = new Output(256, -1);

    private ObjectCodec(Protocol protocol, Consumer<Class<?>> check, boolean keepsIdentity) {
        kryo = new Kryo(new CheckingResolver(check), null);
        kryo.setRegistrationRequired(false);
        kryo.setReferences(keepsIdentity);
        kryo.setClassLoader(protocol.getClass().getClassLoader());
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

    byte[] encode(Object value) {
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

    /** Kryo comes here once for each class that it meets, in writing and in reading. */
    private static final class CheckingResolver extends DefaultClassResolver {
        private final Consumer<Class<?>> check;

        CheckingResolver(Consumer<Class<?>> check) {
            this.check = check;
        }

        @Override
        @SuppressWarnings("rawtypes") // Kryo's signature
        public Registration registerImplicit(Class type) {
            check.accept(type);
            return super.registerImplicit(type);
        }
    }
}
