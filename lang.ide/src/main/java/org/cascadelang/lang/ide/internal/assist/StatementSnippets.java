package org.cascadelang.lang.ide.internal.assist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.internal.explain.KeywordHelp;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What can begin a statement, by the block that it stands in. */
final class StatementSnippets {
    private static final String MATRICES = "{\n\tA  = «-1»\n\tBv = «1»\n\tBw = «1»\n\tBu = «1»\n\tC  = «1»\n}";
    private static final String EQUATIONS =
            "{\n\tstate x\n\tinput v\n\tdisturbance w\n\tcontrol u\n\tder(x) = «-x + v + w + u»\n\toutput y = «x»\n}";

    static final Snippet ELSE = snippet(KeywordHelp.ELSE, "", "else {\n\t«»\n}");
    static final Snippet LIMITS = snippet(KeywordHelp.IN, "limits", "in [«lo», «hi»]");
    private static final Snippet HEADER = snippet(KeywordHelp.CASCADE, "header", "cascade «Name»");
    private static final List<Snippet> ANYWHERE = List.of(
            snippet(KeywordHelp.PARAM, "", "param «name» = «1»"),
            snippet(KeywordHelp.FOR, "loop", "for «i» in «1»..«n» {\n\t«»\n}"),
            snippet(KeywordHelp.IF, "", "if «condition» {\n\t«»\n}"));
    private static final List<Snippet> IN_NETWORK = List.of(
            snippet(KeywordHelp.SUBSYSTEM, "by matrices", "subsystem «name» " + MATRICES),
            snippet(KeywordHelp.SUBSYSTEM, "by equations", "subsystem «name» " + EQUATIONS),
            snippet(KeywordHelp.SUBSYSTEM, "from a model", "subsystem «name» = «Model»"),
            snippet(KeywordHelp.COUPLING, "by a matrix", "coupling «to» <- «from» = «0»"),
            snippet(KeywordHelp.COUPLING, "by signals", "coupling «to».«input» += «from».«state»"),
            snippet(KeywordHelp.GAIN, "existing controller", "gain «to» <- «from» = «0»"));
    private static final List<Snippet> IN_FILE = List.of(
            snippet(KeywordHelp.DESIGN, "settings", "design {\n\tgoal = «strictlyPassive»\n}"),
            snippet(KeywordHelp.MODEL, "by matrices", "model «Name»(«a») " + MATRICES),
            snippet(KeywordHelp.MODEL, "by equations", "model «Name»(«a») " + EQUATIONS),
            snippet(KeywordHelp.IMPORT, "", "import \"«»\""),
            snippet(KeywordHelp.UPSTREAM, "hand-off", "upstream «name» = load(\"«»\")"),
            snippet(KeywordHelp.DOWNSTREAM, "reply", "downstream «name» = load(\"«»\")"));

    private StatementSnippets() {}

    static List<Snippet> in(Container block) {
        EObject owner = ParsedDocument.ownerOf(block);
        if (owner instanceof Design) {
            return assignments(block, Setting.values(), ElementKind.SETTING, "setting");
        }
        List<Snippet> snippets = new ArrayList<>();
        if (owner instanceof CascadeFile file) {
            if (file.getName() == null) {
                snippets.add(HEADER);
            }
            snippets.addAll(IN_NETWORK);
            snippets.addAll(block.equals(file) ? IN_FILE : List.of());
        } else {
            List<Snippet> slots = assignments(block, Slot.values(), ElementKind.SLOT, "slot");
            boolean byEquations =
                    !EcoreUtil2.getAllContentsOfType(owner, Signal.class).isEmpty();
            snippets.addAll(byEquations ? equations() : slots);
            snippets.addAll(byEquations ? slots : equations());
        }
        snippets.addAll(ANYWHERE);
        return snippets;
    }

    /** Those that the block has already come last. */
    private static List<Snippet> assignments(Container block, Term[] terms, ElementKind kind, String detail) {
        Set<String> stated = new HashSet<>();
        Statements.forEach(block, statement -> stated.add(statement instanceof Assignment line ? line.getKey() : ""));
        return Arrays.stream(terms)
                .sorted(Comparator.comparing(term -> stated.contains(term.word())))
                .map(term -> Snippet.of(
                        term, kind, stated.contains(term.word()) ? "stated already" : detail, term.word() + " = "))
                .toList();
    }

    private static List<Snippet> equations() {
        List<Snippet> snippets = new ArrayList<>();
        snippets.add(snippet(KeywordHelp.DER, "equation", "der(«x») = «»"));
        for (SignalKind kind : SignalKind.values()) {
            snippets.add(snippet(kind, "signal", kind.word() + (kind == SignalKind.OUTPUT ? " «y» = «»" : " «name»")));
        }
        snippets.add(snippet(SignalKind.CONTROL, "with limits", "control «u» = «0» in [«-1», «1»]"));
        for (ListKind kind : ListKind.values()) {
            snippets.add(
                    snippet(kind, "signals", kind.word() + (kind == ListKind.COST ? " «x»/«1», «u»/«1»" : " «x»")));
        }
        return snippets;
    }

    private static Snippet snippet(Term word, String detail, String pattern) {
        return Snippet.of(word, ElementKind.SNIPPET, detail, pattern);
    }
}
