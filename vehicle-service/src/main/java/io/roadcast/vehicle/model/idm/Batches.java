package io.roadcast.vehicle.model.idm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Goes through vehicles a few at a time, and first reads a little of all that each consists of. A processor that meets
 * one vehicle after another waits for main memory again and again, whereas in a short loop it fetches dozens at once.
 */
final class Batches {

    private static final int SIZE = 48;

    /** Keeps the compiler from dropping the reads. */
    @SuppressWarnings("unused")
    private long sink;

    private final Car[] batch = new Car[SIZE];

    void forEach(int[] indexes, List<Car> cars, Consumer<Car> work) {
        for (int from = 0; from < indexes.length; from += SIZE) {
            int count = Math.min(SIZE, indexes.length - from);
            for (int place = 0; place < count; place++) {
                batch[place] = cars.get(indexes[from + place]);
            }
            fetch(count);
            for (int place = 0; place < count; place++) {
                work.accept(batch[place]);
            }
        }
    }

    /** The same for the bodies at some indexes. */
    void forEach(IntArrayList indexes, List<Body> bodies, IntConsumer work) {
        for (int from = 0; from < indexes.size(); from += SIZE) {
            int until = Math.min(indexes.size(), from + SIZE);
            long sum = 0;
            for (int place = from; place < until; place++) {
                Body body = bodies.get(indexes.getInt(place));
                sum += body.course.touch(body.at);
            }
            sink = sum;
            for (int place = from; place < until; place++) {
                work.accept(indexes.getInt(place));
            }
        }
    }

    /** Each loop follows references that the one before has fetched. */
    private void fetch(int count) {
        long sum = 0;
        for (int place = 0; place < count; place++) {
            sum += batch[place].touch();
        }
        for (int place = 0; place < count; place++) {
            sum += batch[place].touchParts();
        }
        for (int place = 0; place < count; place++) {
            Body body = batch[place].body;
            sum += body.course.touch(body.at);
        }
        sink = sum;
    }
}
