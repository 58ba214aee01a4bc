package dev.fmc.optimizer.rounds;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.planning.ProgramSurvey;
import io.vavr.control.Option;
import java.util.List;

/**
 * How the optimiser reads and rebuilds a kind of checked program.
 *
 * @param <T> a script or a term
 */
interface Optimizable<T> {
    List<Definition> definitions(T program);

    ProgramSurvey survey(T program, Budget budget);

    /** The definitions that take the place of the program's, given the versions that a round made. */
    List<Definition> link(T program, List<Definition> versions, Budget budget);

    /** The program with other definitions, if the kernel accepts them. */
    Option<T> check(T program, List<Definition> definitions, Budget budget);
}
