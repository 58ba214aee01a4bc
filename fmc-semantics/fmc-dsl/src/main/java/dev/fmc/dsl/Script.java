package dev.fmc.dsl;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.SyntaxWarning;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.core.script.ScriptWriter;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.machine.Trace;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.machine.denotation.Outcomes;
import dev.fmc.types.TypeError;
import dev.fmc.types.script.ScriptChecker;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Terms that name each other, and so may loop and recurse, with locations declared as stacks of any depth. Immutable.
 *
 * <pre>{@code
 * Script library = Fmc.script("def twice = <f>.f.f");
 * Script read = library.parse("def main = [[2].mul].twice").get();
 * Script built = library.define("main", Fmc.push(Fmc.push(2).mul()).call("twice").build());
 * }</pre>
 *
 * <p>A free variable of a body names a definition of the script, or else one of the prelude. Scripts are equal when they
 * have the same declarations and definitions, in any order. If every name is defined, {@code toString} gives text that
 * parses back to an equal script under the same signature.
 */
public final class Script {
    private final Definitions definitions;
    private final Signature signature;
    private final Limits limits;
    private final Program main;

    private Script(Definitions definitions, Signature signature, Program main) {
        this.definitions = definitions;
        this.signature = signature;
        this.limits = main.limits();
        this.main = main;
    }

    /**
     * The script with no definitions, whose text may name a host's constants.
     *
     * @throws IllegalArgumentException if a constant or a type is called {@code def} or {@code location}
     */
    public static Script empty(Signature signature) {
        Definitions none = Definitions.empty();
        return new Script(none, ScriptParser.admit(signature), Program.of(none.link(Definitions.MAIN)));
    }

    /** This script with the definitions and declarations of a text, which may use this script's names. */
    public Either<SyntaxError, Script> parse(String text) {
        return ScriptParser.parse(text, definitions, signature, limits).map(this::of);
    }

    /** As {@link #parse(String)}, for a file, which is read as by {@link Parser#term(Path)}. */
    public Either<SyntaxError, Script> parse(Path file) throws IOException {
        return ScriptParser.read(file, limits).flatMap(this::parse);
    }

    /** What is legal in a text that {@link #parse(String)} reads, but almost surely a slip; see {@link Parser#warnings}. */
    public Either<SyntaxError, Seq<SyntaxWarning>> warnings(String text) {
        return ScriptParser.warnings(text, definitions, signature, limits);
    }

    /** As {@link #warnings(String)}, for a file. */
    public Either<SyntaxError, Seq<SyntaxWarning>> warnings(Path file) throws IOException {
        return ScriptParser.read(file, limits).flatMap(this::warnings);
    }

    /**
     * This script with a generic definition, which may use names that are defined later. So a definition that has a name
     * of the prelude's is also what the earlier ones call.
     *
     * @throws IllegalArgumentException if the name is already defined, or is a constant's
     * @throws FmcException if the body exceeds the limits
     */
    public Script define(String name, Term body) {
        return add(name, null, body);
    }

    /** As {@link #define(String, Term)}, for a definition that has this type everywhere. */
    public Script define(String name, Type type, Term body) {
        return add(name, requireNonNull(type, "type"), body);
    }

    /**
     * This script with {@code location a : entry*}.
     *
     * @throws IllegalArgumentException for the main location, or one that is declared otherwise
     */
    public Script declare(Location location, Type entry) {
        return of(definitions.with(new Declaration(location, requireNonNull(entry, "entry"))));
    }

    /** As {@link #declare(Location, Type)}, for {@code location a : ?}, whose entries have any base type. */
    public Script declareAny(Location location) {
        return of(definitions.with(new Declaration(location, null)));
    }

    /**
     * This script with all of another, and the constants of both. The limits are this one's.
     *
     * @throws IllegalArgumentException if one defines a name that the other defines, takes from the prelude or has as a
     *     constant; or if they differ on a location, a constant or a carrier
     */
    public Script with(Script other) {
        other.names().forEach(this::requireNoConstant);
        names().forEach(other::requireNoConstant);
        return of(definitions.with(other.definitions), signature.with(other.signature));
    }

    /** This script, within other limits. Each operation has them to itself. */
    public Script within(Limits newLimits) {
        return new Script(definitions, signature, main.within(newLimits));
    }

    /** The constants that the script's text may name. */
    public Signature signature() {
        return signature;
    }

    /** The limits of each operation. */
    public Limits limits() {
        return limits;
    }

    /** The names that the script itself defines, as they were added. */
    public Seq<String> names() {
        return definitions.own().map(Definition::name);
    }

    /** The body of one of {@link #names}. */
    public Option<Term> body(String name) {
        return own(name).map(definition -> definition.body().toTerm());
    }

    /** The type that is written for one of {@link #names}; none if it is generic. */
    public Option<Type> type(String name) {
        return own(name).flatMap(definition -> Option.of(definition.signature()));
    }

    /** The declared locations, each with the type of its entries; none for {@code ?}. */
    public Map<Location, Option<Type>> declarations() {
        return definitions.declarations().toSortedMap(Declaration::location, declared -> Option.of(declared.entry()));
    }

    /** The number of actions in the script's own definitions. */
    public long size() {
        return definitions
                .own()
                .foldLeft(
                        0L,
                        (sum, definition) -> Sizes.add(sum, definition.body().size()));
    }

    /**
     * The script with its types. A definition with a signature has that type everywhere, one without is generic, and {@code
     * main} without one gets its least type. A library, which has no {@code main}, can be checked too.
     */
    public Either<TypeError, TypedScript> check() {
        return ScriptChecker.check(definitions, limits)
                .map(checked -> new TypedScript(checked, checked, of(checked.definitions())));
    }

    /** Runs {@code main} from the empty memory. Running needs no types. */
    public Run run() {
        return main.run();
    }

    /** Runs {@code main} from a memory. */
    public Run run(Memory memory) {
        return main.run(memory);
    }

    /** Runs {@code main} from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        return main.run(memory, streams);
    }

    /** Runs {@code main} on Java values; see {@link Program#call}. */
    public Either<Failure, Seq<Object>> call(Object... arguments) {
        return main.call(arguments);
    }

    /** Runs {@code main} on Java values, for one result; see {@link Program#callFor}. */
    public <R> Either<Failure, R> callFor(Carrier<R> result, Object... arguments) {
        return main.callFor(result, arguments);
    }

    /** As {@link #run()}, keeping every state. */
    public Trace trace() {
        return main.trace();
    }

    /** As {@link #run(Memory)}, keeping every state. */
    public Trace trace(Memory memory) {
        return main.trace(memory);
    }

    /** As {@link #run(Memory, Streams)}, keeping every state. */
    public Trace trace(Memory memory, Streams streams) {
        return main.trace(memory, streams);
    }

    /** Every way in which {@code main} can end from the empty memory, weighted as the monad says. */
    public <W> Outcomes<W> outcomes(EffectMonad<W> monad) {
        return main.outcomes(monad);
    }

    /** Every way in which {@code main} can end from a memory. */
    public <W> Outcomes<W> outcomes(EffectMonad<W> monad, Memory memory) {
        return main.outcomes(monad, memory);
    }

    /** The text, within the script's limits, with bodies wrapped at a width. */
    public Either<LimitExceeded, String> print(int width) {
        if (width < 1) {
            throw new IllegalArgumentException("a width must be positive: " + width);
        }
        return Budget.run(limits, budget -> ScriptWriter.print(definitions, signature, width, budget));
    }

    /** Other definitions, with this script's signature and limits. */
    Script of(Definitions other) {
        return of(other, signature);
    }

    private Script of(Definitions other, Signature constants) {
        return new Script(
                other, constants, Program.of(other.link(Definitions.MAIN)).within(limits));
    }

    private Script add(String name, @Nullable Type type, Term body) {
        requireNoConstant(Names.require(name));
        Node node = Node.of(body);
        Definition definition = Budget.orThrow(Budget.run(limits, budget -> Definition.of(name, type, node, budget)));
        return of(definitions.with(definition));
    }

    private void requireNoConstant(String name) {
        if (signature.constant(name).isDefined()
                || Signature.standard().constant(name).isDefined()) {
            throw new IllegalArgumentException(name + " is a constant, and cannot be defined");
        }
    }

    private Option<Definition> own(String name) {
        return Option.of(definitions.own(requireNonNull(name, "name")));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Script that && definitions.equals(that.definitions);
    }

    @Override
    public int hashCode() {
        return definitions.hashCode();
    }

    /** The text, a definition on each line. Beyond the default limits it is cut short, and names the limit. */
    @Override
    public String toString() {
        return ScriptWriter.describe(definitions, signature);
    }
}
