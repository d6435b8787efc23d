package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * One version of a document, and everything that can be asked about it.
 *
 * <p>Methods that return a plain value wait for the parser at most, never for the solver. Those that return a future
 * may need the solver; if the version is replaced first, the future is cancelled, so an answer is never stale. A
 * version that was replaced before it had been checked has no problems, fixes or dependencies.
 */
public interface Snapshot {
    /** Returns the text that all offsets refer to. */
    String text();

    /** Returns a number that is new for each version. A change in an import, a data file or the lock makes one too. */
    long revision();

    /** Returns the mistakes in the text and, once the solver has answered, its findings. */
    List<EditorProblem> problems();

    /** Returns the verdict, or that there is none yet. */
    DocumentStatus status();

    /** Returns the imports, data files and lock that were read or looked for. */
    Set<Path> dependencies();

    /** Returns the verdict on the header, and a hint on each subsystem's declaration, in the order of the text. */
    CompletableFuture<List<Hint>> hints();

    /** Returns at once the hints of what is known: none yet, those of a design that is being tuned, or the final ones. */
    List<Hint> hintsSoFar();

    /** Explains what stands at an offset. Only a subsystem's name and the header wait for the solver. */
    CompletableFuture<Optional<Hover>> hover(int offset);

    /** Returns what can be typed at an offset and fits the word begun there, best first. */
    List<Proposal> proposals(int offset);

    /** Returns the fixes for the known problems that touch a span. */
    List<QuickFix> fixes(Span span);

    /** Returns the name that declares what stands at an offset, or the start of the file that a string names. */
    Optional<FileSpan> definition(int offset);

    /** Returns the declaration of the name at an offset, then its uses here and in the workspace's other files. */
    List<FileSpan> references(int offset);

    /** Returns the places in this document where the name at an offset stands with the same meaning. */
    List<Span> occurrences(int offset);

    /** Returns the name at an offset, if it can be renamed. */
    Optional<Span> renameable(int offset);

    /**
     * Returns the places where the new name must be written.
     *
     * @throws RefusedException if there is no name at the offset, or the new one is no name or would change a meaning
     */
    List<FileSpan> rename(int offset, String newName);

    /** Returns the declarations as a tree. */
    List<Symbol> outline();

    /** Returns the blocks, matrices and comments that span several lines, outer ones first. */
    List<Fold> folds();

    /** Returns the edits that format the text: none if it is formatted, or has a syntax error. */
    List<Edit> format();

    /** Returns the tokens to colour, in order and without overlaps. A comment may span several lines. */
    List<Token> tokens();

    /**
     * Writes the controllers under a source folder. Without a certificate, or if the folder cannot be written, the
     * future fails with a {@link RefusedException} and nothing is changed.
     */
    CompletableFuture<GeneratedCode> generate(CodeSettings settings);

    /** Pins the certified gains in the lock file, and returns a sentence on what changed. Gains that it has stay. */
    CompletableFuture<String> lock();

    /** Writes a file whole or not at all, and returns a sentence on what it holds. It never replaces an input. */
    CompletableFuture<String> write(OutputKind kind, Path file);

    /** Returns the report as one HTML page. If the text has errors, the future fails with a {@link RefusedException}. */
    CompletableFuture<String> report();
}
