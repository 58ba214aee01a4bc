package dev.fmc.compiler;

import dev.fmc.compiler.linking.LinkedScript;
import dev.fmc.compiler.translation.Obstacle;
import dev.fmc.core.lexical.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** What a compilation made, and what it could not make into one method. Immutable. */
public final class CompilationReport {
    /**
     * Something about a definition that costs speed, and changes no result.
     *
     * @param definition its name
     * @param isLeftToMachine whether the machine runs some of it; otherwise it is only split into several methods
     * @param reason why, in words
     */
    public record Remark(String definition, boolean isLeftToMachine, String reason) {
        @Override
        public String toString() {
            return Names.spell(definition)
                    + (isLeftToMachine ? " is left to the machine, in part or whole: " : " is split: ")
                    + reason;
        }
    }

    private final int methods;
    private final long bytes;
    private final int longestMethod;
    private final Seq<Remark> remarks;

    CompilationReport(LinkedScript script) {
        this.methods = script.translation().graphs().size();
        this.bytes = script.classes().bytes();
        this.longestMethod = script.classes().longestMethod();
        this.remarks = Vector.ofAll(script.translation().obstacles().entrySet())
                .flatMap(met -> Vector.ofAll(met.getValue())
                        .map(obstacle -> new Remark(met.getKey(), obstacle != Obstacle.LONG_CODE, obstacle.reason)));
    }

    /** The bytes of JVM code in all. */
    public long bytes() {
        return bytes;
    }

    /** The bytes in the longest method, which are fewer than the 8,000 beyond which the JIT gives up. */
    public int longestMethod() {
        return longestMethod;
    }

    /** The definitions that were split or left to the machine. */
    public Seq<Remark> remarks() {
        return remarks;
    }

    /** Whether nothing was left to the machine. */
    public boolean isComplete() {
        return !remarks.exists(Remark::isLeftToMachine);
    }

    /** A summary, then a line for each remark. */
    @Override
    public String toString() {
        return remarks.map(Remark::toString)
                .prepend(methods + (methods == 1 ? " method, " : " methods, ") + bytes + " bytes")
                .mkString("\n");
    }
}
