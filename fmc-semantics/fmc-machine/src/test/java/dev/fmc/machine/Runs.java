package dev.fmc.machine;

import static dev.fmc.core.testing.Terms.term;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;

/** What the machine's tests share. */
final class Runs {
    static final Location CELL = Location.of("c");

    static final String COUNTER = "rnd<x>.[x].c<y>.[y].+.<z>.[z]c";
    static final String COUNT_UP = "[<x>.[x]out.[x].[1].+].<f>.[0].f.f.f";
    static final String FIBONACCI = "[<r>.<n>.[[1].[n].-.[r].r.[2].[n].-.[r].r.+].[[n]].[2].[n].lt.if.<k>.k].<f>.[f].f";

    private Runs() {}

    static Machine machine(String text) {
        return Machine.of(term(text));
    }

    static Machine script(String text) {
        return script(text, Signature.standard());
    }

    static Machine script(String text, Signature signature) {
        return Machine.of(Budget.orThrow(ScriptParser.parse(text, signature, Limits.defaults()))
                .link(Definitions.MAIN));
    }

    static Memory memory(String pushes) {
        return Memory.of(term(pushes));
    }

    /** Repeats the body for ever. */
    static String forever(String body) {
        return "[<r>." + body + ".[r].r].<f>.[f].f";
    }

    /** Runs the body with {@code n} from 0 up to the bound, and counts in {@link #CELL}. */
    static String repeat(long bound, String body) {
        return "[0]c.[<r>.c<n>.[[n]c].[" + body + ".[1].[n].+.<m>.[m]c.[r].r].[" + bound
                + "].[n].lt.if.<k>.k].<f>.[f].f";
    }

    static Limits work(long units) {
        return Limits.defaults().withWork(units);
    }

    static Limit limitOf(Run run) {
        return run.limit().getOrElseThrow(() -> new AssertionError(run)).limit();
    }

    /** Resumes for as long as the run is out of work. */
    static Run finish(Run start) {
        Run run = start;
        while (run.limit().exists(reached -> reached.limit() == Limit.WORK)) {
            run = run.resume();
        }
        return run;
    }
}
