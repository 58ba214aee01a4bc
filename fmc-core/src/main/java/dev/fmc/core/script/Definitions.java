package dev.fmc.core.script;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.nameless.LinkedTerm;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script as the engines see it: definitions and declared locations. Persistent. Their order plays no part in equality. */
public final class Definitions {
    public static final String MAIN = "main";

    private static final Definitions EMPTY = new Definitions(Vector.empty(), TreeMap.empty(), TreeMap.empty());

    private final Vector<Definition> inOrder;
    private final TreeMap<String, Definition> byName;
    private final TreeMap<Location, Declaration> declarations;
    /** Made when first needed. A race only repeats work. */
    private volatile @Nullable Map<String, Definition> prelude;

    private Definitions(
            Vector<Definition> inOrder,
            TreeMap<String, Definition> byName,
            TreeMap<Location, Declaration> declarations) {
        this.inOrder = inOrder;
        this.byName = byName;
        this.declarations = declarations;
    }

    public static Definitions empty() {
        return EMPTY;
    }

    /** What the free variables of a term name: null unless it came from {@link #link}. */
    public static @Nullable Definitions of(Term term) {
        return term instanceof LinkedTerm linked ? linked.definitions() : null;
    }

    /** The call of a definition, as a term that brings this script to the engine it is given to. */
    public Term link(String name) {
        return new LinkedTerm(new Node.Free(name, Node.nil()), this);
    }

    /** With one more definition, whose name must be new. */
    public Definitions with(Definition definition) {
        if (byName.containsKey(definition.name())) {
            throw new IllegalArgumentException(Names.spell(definition.name()) + " is defined twice");
        }
        return new Definitions(inOrder.append(definition), byName.put(definition.name(), definition), declarations);
    }

    /** With one more declaration, which must not be of the main location nor contradict an earlier one. */
    public Definitions with(Declaration declaration) {
        Location location = declaration.location();
        if (location.isMain()) {
            throw new IllegalArgumentException("the main location cannot be declared");
        } else if (declarations.get(location).exists(earlier -> !earlier.equals(declaration))) {
            throw new IllegalArgumentException("the location " + location + " is declared with two types");
        }
        return new Definitions(inOrder, byName, declarations.put(location, declaration));
    }

    /** With all of another script. Neither may define a name that the other defines, or takes from the prelude. */
    public Definitions with(Definitions other) {
        Option<String> captured = preludeUses()
                .find(other.byName::containsKey)
                .orElse(() -> other.preludeUses().find(byName::containsKey));
        if (captured.isDefined()) {
            throw new IllegalArgumentException(
                    "one script defines " + captured.get() + ", and the other uses the prelude's");
        }
        return other.declarations().foldLeft(other.inOrder.foldLeft(this, Definitions::with), Definitions::with);
    }

    /** The prelude's names that the script's own bodies use. */
    Seq<String> preludeUses() {
        return inOrder.iterator()
                .flatMap(definition -> Nodes.freeVariables(definition.body()))
                .filter(name -> Prelude.names().contains(name) && !byName.containsKey(name))
                .toSortedSet()
                .toVector();
    }

    /** The script's own definitions, as they were added. */
    public Seq<Definition> own() {
        return inOrder;
    }

    public @Nullable Definition own(String name) {
        return byName.get(name).getOrNull();
    }

    /**
     * What a free variable names, in any body that this gives: the script's own definition, else the prelude's. Takes
     * logarithmic time.
     */
    public @Nullable Definition resolve(String name) {
        Definition own = own(name);
        return own != null ? own : prelude().get(name);
    }

    private Map<String, Definition> prelude() {
        Map<String, Definition> known = prelude;
        if (known == null) {
            known = Prelude.avoiding(byName::containsKey);
            prelude = known;
        }
        return known;
    }

    /** In the order of their locations. */
    public Seq<Declaration> declarations() {
        return declarations.values();
    }

    public @Nullable Declaration declaration(Location location) {
        return declarations.get(location).getOrNull();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Definitions that
                && byName.equals(that.byName)
                && declarations.equals(that.declarations);
    }

    @Override
    public int hashCode() {
        return 31 * byName.hashCode() + declarations.hashCode();
    }
}
