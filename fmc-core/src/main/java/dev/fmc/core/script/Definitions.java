package dev.fmc.core.script;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.nameless.LinkedTerm;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import org.jspecify.annotations.Nullable;

/** A script as the engines see it: definitions and declared locations. Persistent. Their order plays no part in equality. */
public final class Definitions {
    public static final String MAIN = "main";

    private static final Definitions EMPTY = new Definitions(Vector.empty(), TreeMap.empty(), TreeMap.empty());

    private final Vector<Definition> inOrder;
    private final TreeMap<String, Definition> byName;
    private final TreeMap<Location, Declaration> declarations;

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
        return own(name);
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
