package io.roadcast.testkit;

import io.roadcast.api.Agent;
import io.roadcast.api.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Protocols with one flaw each. */
final class Flawed {

    private Flawed() {}

    static final class Chance extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                DoubleSupplier dice = Math::random;
                return (long) (dice.getAsDouble() * 1000);
            }
        }
    }

    static final class CoarseClock extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                return System.currentTimeMillis() / 86_400_000 % 7;
            }
        }
    }

    static final class InexactMath extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                return (long) Math.pow(10, 3.5);
            }
        }
    }

    static final class StaticCounter extends Relaying {
        static long count;

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                return ++count;
            }
        }
    }

    static final class StaticSet extends Relaying {
        static final Set<Long> SEEN = new TreeSet<>();

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                SEEN.add(1L);
                return SEEN.size();
            }
        }
    }

    static final class StaticArray extends Relaying {
        static final long[] COUNT = {0};

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                return ++COUNT[0];
            }
        }
    }

    static final class HashOrder extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                Set<Object> all = new HashSet<>(List.of(new int[1], new int[2]));
                return ((int[]) all.iterator().next()).length;
            }
        }
    }

    static final class IdentityHash extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                return new Object().hashCode() % 10_000;
            }
        }
    }

    static final class Shared extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            List<Long> all = new ArrayList<>();
            return () -> new Own(all);
        }

        private static final class Own extends Relay {
            private final List<Long> all;

            Own(List<Long> all) {
                this.all = all;
            }

            @Override
            long waitUs() {
                all.add(1L);
                return all.size();
            }
        }
    }

    static final class SameObject extends Relaying {
        record Mood(int level) {}

        static final Mood CALM = new Mood(0);

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {
            private final Mood mood = CALM;

            @Override
            long waitUs() {
                return mood == CALM ? 1000 : 2000;
            }
        }
    }

    static final class Lambda extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {
            private final transient LongSupplier rule = () -> 1000;

            @Override
            long waitUs() {
                return rule.getAsLong();
            }
        }
    }

    static final class OwnThread extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {
            private final Thread worker = new Thread();

            @Override
            long waitUs() {
                return worker.getPriority();
            }
        }
    }

    static final class Throwing extends Relaying {

        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Own();
        }

        private static final class Own extends Relay {

            @Override
            long waitUs() {
                throw new IllegalStateException("out of order");
            }
        }
    }
}
