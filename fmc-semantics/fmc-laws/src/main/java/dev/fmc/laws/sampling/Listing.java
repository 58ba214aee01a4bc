package dev.fmc.laws.sampling;

import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.writing.Enumeration;
import dev.fmc.machine.Memory;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ExhaustiveGenerator;

/** Every sample of an arbitrary that has finitely many, for jqwik's exhaustive generation. */
public record Listing<T>(long maxCount, Iterable<T> samples) implements ExhaustiveGenerator<T> {
    /** The untyped terms. */
    public static Optional<ExhaustiveGenerator<Term>> ofTerms(SamplePalette palette, boolean open, long most) {
        return within(
                most,
                Enumeration.countUntyped(palette, open, most),
                () -> Enumeration.untyped(palette, open).map(draft -> draft.term(0)));
    }

    /** The terms of a base type, which are its literals and variables. One of arrow type has endless annotations. */
    public static Optional<ExhaustiveGenerator<TypedTerm>> ofType(
            SamplePalette palette, Context context, Type type, long most) {
        Seq<Term> atoms = Vector.ofAll(palette.literalsOf(type))
                .map(Literal::toTerm)
                .appendAll(context.variables()
                        .filterValues(type::equals)
                        .keysIterator()
                        .map(Term::variable));
        return type instanceof BaseType && palette.maxSize() > 0
                ? within(
                        most,
                        atoms.size(),
                        () -> atoms.iterator().map(atom -> SampleKinds.certify(context, atom, type)))
                : Optional.empty();
    }

    /** The memories whose entries all have literals. */
    public static Optional<ExhaustiveGenerator<Memory>> ofMemories(SamplePalette palette, MemoryType type, long most) {
        Seq<Tuple2<Location, List<Literal>>> entries = type.stacks()
                .toVector()
                .flatMap(stack -> stack._2().map(entry -> Tuple.of(stack._1(), palette.literalsOf(entry))));
        double count =
                entries.foldLeft(1.0, (product, entry) -> product * entry._2().size());
        boolean fits = 2 * entries.size() <= palette.maxSize() && (entries.isEmpty() || palette.maxDepth() > 0);
        return fits
                ? within(most, count, () -> Iterator.range(0, (long) count).map(index -> memory(entries, index)))
                : Optional.empty();
    }

    private static Memory memory(Seq<Tuple2<Location, List<Literal>>> entries, long index) {
        Memory memory = Memory.empty();
        long digits = index;
        for (Tuple2<Location, List<Literal>> entry : entries) {
            memory = memory.push(
                    entry._1(),
                    entry._2().get((int) (digits % entry._2().size())).toTerm());
            digits /= entry._2().size();
        }
        return memory;
    }

    private static <T> Optional<ExhaustiveGenerator<T>> within(long most, double count, Iterable<T> samples) {
        return count > 0 && count <= most ? Optional.of(new Listing<>((long) count, samples)) : Optional.empty();
    }

    @Override
    public java.util.Iterator<T> iterator() {
        return samples.iterator();
    }
}
