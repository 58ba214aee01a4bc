package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The types at which an entry of the memory may be used. */
sealed interface Shape {
    boolean fits(Type type);

    /** The smallest of them. */
    Type least();

    /** An entry of known type has that type only. */
    record Exact(Type least) implements Shape {
        @Override
        public boolean fits(Type type) {
            return least.equals(type);
        }
    }

    /** A pushed term has every expansion of its type, and so have the terms that it pushes. */
    record Block(Stacks<Type> inputs, Stacks<Shape> outputs) implements Shape {
        @Override
        public boolean fits(Type type) {
            return type instanceof Arrow arrow
                    && Stream.of(
                                    inputs.locations(),
                                    outputs.locations(),
                                    arrow.inputs().locations().asJava(),
                                    arrow.outputs().locations().asJava())
                            .flatMap(List::stream)
                            .allMatch(location -> fits(arrow, location));
        }

        private boolean fits(Arrow arrow, Location location) {
            List<Type> from = arrow.inputs().stack(location).asJava();
            List<Type> to = arrow.outputs().stack(location).asJava();
            List<Shape> pushed = outputs.at(location);
            int frame = from.size() - inputs.at(location).size();
            return frame >= 0
                    && to.size() == frame + pushed.size()
                    && from.subList(0, frame).equals(to.subList(0, frame))
                    && from.subList(frame, from.size()).equals(inputs.at(location))
                    && IntStream.range(0, pushed.size())
                            .allMatch(i -> pushed.get(i).fits(to.get(frame + i)));
        }

        @Override
        public Arrow least() {
            return Arrow.of(inputs.type(Function.identity()), outputs.type(Shape::least));
        }
    }
}
