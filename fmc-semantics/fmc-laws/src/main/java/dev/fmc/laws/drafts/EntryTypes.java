package dev.fmc.laws.drafts;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The types at which an entry of the memory may be used. */
public sealed interface EntryTypes {
    boolean fits(Type type);

    /** The smallest of them. */
    Type least();

    /** The least type, but with each output at a type that it had before an edit, if it still has that. */
    default Type near(Type before) {
        return least();
    }

    /** An entry of known type has that type only. */
    record Exact(Type least) implements EntryTypes {
        @Override
        public boolean fits(Type type) {
            return least.equals(type);
        }
    }

    /** A pushed term has every expansion of its type, and so have the terms that it pushes. */
    record Block(Stacks<Type> inputs, Stacks<EntryTypes> outputs) implements EntryTypes {
        @Override
        public boolean fits(Type type) {
            return type instanceof Arrow arrow
                    && Stream.of(
                                    TypeStacks.locations(inputs),
                                    TypeStacks.locations(outputs),
                                    arrow.inputs().locations().asJava(),
                                    arrow.outputs().locations().asJava())
                            .flatMap(List::stream)
                            .allMatch(location -> fits(arrow, location));
        }

        private boolean fits(Arrow arrow, Location location) {
            List<Type> from = arrow.inputs().stack(location).asJava();
            List<Type> to = arrow.outputs().stack(location).asJava();
            List<EntryTypes> pushed = outputs.entries(location);
            int frame = from.size() - inputs.entries(location).size();
            return frame >= 0
                    && to.size() == frame + pushed.size()
                    && from.subList(0, frame).equals(to.subList(0, frame))
                    && from.subList(frame, from.size()).equals(inputs.entries(location))
                    && IntStream.range(0, pushed.size())
                            .allMatch(i -> pushed.get(i).fits(to.get(frame + i)));
        }

        @Override
        public Arrow near(Type before) {
            MemoryType results = MemoryType.empty();
            for (Location location : TypeStacks.locations(outputs)) {
                List<EntryTypes> pushed = outputs.entries(location);
                Seq<Type> old = before instanceof Arrow arrow ? arrow.outputs().stack(location) : Vector.empty();
                for (int i = 0; i < pushed.size(); i++) {
                    EntryTypes entry = pushed.get(i);
                    // The entry may have moved, so its own place is tried first and then the others.
                    Type kept =
                            old.drop(i).appendAll(old.take(i)).find(entry::fits).getOrElse(entry::least);
                    results = results.push(location, kept);
                }
            }
            return Arrow.of(TypeStacks.type(inputs, Function.identity()), results);
        }

        @Override
        public Arrow least() {
            return Arrow.of(TypeStacks.type(inputs, Function.identity()), TypeStacks.type(outputs, EntryTypes::least));
        }
    }
}
