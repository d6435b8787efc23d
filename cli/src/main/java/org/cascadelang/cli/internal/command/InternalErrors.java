package org.cascadelang.cli.internal.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.cascadelang.cli.internal.output.Diagnostics;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Severity;

/** Reports a fault of ours. Users see a stack trace only if they ask for one. */
final class InternalErrors {
    private InternalErrors() {}

    static int report(Throwable fault, Terminal terminal) {
        Diagnostics diagnostics = new Diagnostics(terminal.err());
        if (fault instanceof OutOfMemoryError) {
            diagnostics.print(
                    Severity.ERROR,
                    "out-of-memory",
                    "Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory are not enough. Allow more, for instance with CASCADE_OPTS=-Xmx8g.");
        } else {
            diagnostics.print(
                    Severity.ERROR,
                    "internal",
                    "Cascade failed, which is not your file's fault: " + fault
                            + ". For a bug report, run the command again with CASCADE_DEBUG=1.");
        }
        if (System.getenv("CASCADE_DEBUG") != null) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            terminal.err().print(trace.toString());
        }
        return ExitStatus.OUR_FAULT;
    }
}
