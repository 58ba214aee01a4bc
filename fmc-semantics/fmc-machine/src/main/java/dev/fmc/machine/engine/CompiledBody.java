package dev.fmc.machine.engine;

/** Takes the same steps as some code, faster. It is the seam between the engine and a compiler. */
public interface CompiledBody {
    /**
     * Goes on from the start of that code, which the engine has just called, and leaves the registers and the budget at
     * any later state of the run. It does so too before it throws for a limit or a failure of the host's.
     *
     * @return false if the action that is now at the head is stuck, and must not be tried again
     */
    boolean run(Runner runner);
}
