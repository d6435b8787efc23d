package org.cascadelang.lang.ide.internal.explain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.internal.text.Comments;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.Declarations;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The hovers that need no solver: the meaning of a word, and the value of an expression. */
public final class TextHovers {
    private final ParsedDocument tree;
    private final IntFunction<Optional<ProbedValue>> samples;

    /** Takes a way to find the value of the expression at an offset. */
    public TextHovers(ParsedDocument tree, IntFunction<Optional<ProbedValue>> samples) {
        this.tree = tree;
        this.samples = samples;
    }

    public Optional<Hover> at(int offset) {
        Tokens tokens = Syntax.tokens(tree.source().text());
        int token = Spans.tokenAt(tokens, offset);
        TokenKind.Group group = token < tokens.size() ? tokens.kind(token).group() : TokenKind.Group.SPACE;
        return switch (group) {
            case COMMENT -> Optional.empty();
            case RESERVED_WORD, STATEMENT_WORD ->
                KeywordHelp.named(tokens.text(token)).map(term -> meaning(term).about(Spans.of(tokens, token)));
            case OPERATOR, NUMBER -> expression(offset);
            default -> tree.mentionAt(offset).flatMap(this::name).or(() -> expression(offset));
        };
    }

    private Optional<Hover> expression(int offset) {
        return samples.apply(offset)
                .map(sample -> withValue(new HoverBuilder(), "", sample).about(Spans.of(sample.location())));
    }

    private Optional<Hover> name(NameOccurrence mention) {
        Optional<HoverBuilder> page = mention.declarations().stream()
                .filter(declared -> !mention.declares() || declared.name().equals(mention.place()))
                .findFirst()
                .map(declared -> declared.element() instanceof Symbol symbol
                        ? declaration(mention, symbol)
                        : meaning(KeywordHelp.CASCADE))
                .or(() -> builtIn(mention));
        return page.map(found -> found.about(Spans.of(mention.place())));
    }

    private HoverBuilder declaration(NameOccurrence mention, Symbol symbol) {
        String role = Declarations.role(symbol);
        String owner =
                ParsedDocument.ownerOf(symbol.eContainer()) instanceof Symbol outer ? " of " + outer.getName() : "";
        String name = symbol instanceof Model model ? Declarations.signature(tree, model) : symbol.getName();
        HoverBuilder page = new HoverBuilder().title(role + " " + name + owner);
        // The comment on a model's first line describes the model, and not each argument.
        page.paragraph(symbol instanceof Parameter ? "" : Comments.describing(tree.namePlace(symbol)));
        SignalKind.named(role).ifPresent(kind -> page.paragraph(kind.meaning()));
        page.figures(signals(symbol));
        return mention.kind() == ElementKind.PARAM ? withValueAt(page, mention) : page;
    }

    /** Lists the signals of a model or subsystem, one kind to a line. */
    private static String signals(EObject owner) {
        Map<String, Set<String>> byKind = new LinkedHashMap<>();
        for (Signal signal : EcoreUtil2.getAllContentsOfType(owner, Signal.class)) {
            byKind.computeIfAbsent(Declarations.role(signal), kind -> new LinkedHashSet<>())
                    .add(signal.getName());
        }
        return MonospaceFormat.table(
                byKind.entrySet().stream()
                        .map(kind -> List.of(kind.getKey(), String.join(", ", kind.getValue())))
                        .toList(),
                2);
    }

    private Optional<HoverBuilder> builtIn(NameOccurrence mention) {
        String word = mention.name();
        return switch (mention.kind()) {
            case SLOT -> Slot.named(word).map(slot -> withValueAt(meaning(slot), mention));
            case SETTING -> Setting.named(word).map(setting -> withChoices(setting, mention));
            case FUNCTION ->
                Builtin.named(word)
                        .map(function -> withValueAt(
                                new HoverBuilder().title(function.signature()).paragraph(function.meaning()), mention));
            default ->
                Arrays.stream(Setting.values())
                        .flatMap(setting -> setting.choices().stream())
                        .filter(choice -> choice.word().equals(word.replace("neighbors", "neighbours")))
                        .findFirst()
                        .map(TextHovers::meaning);
        };
    }

    private HoverBuilder withChoices(Setting setting, NameOccurrence mention) {
        HoverBuilder page = meaning(setting);
        setting.choices().forEach(choice -> page.paragraph(choice.word() + ": " + choice.meaning()));
        return setting.choices().isEmpty() ? withValueAt(page, mention) : page;
    }

    private static HoverBuilder meaning(Term term) {
        return new HoverBuilder().title(term.word()).paragraph(term.meaning());
    }

    private HoverBuilder withValueAt(HoverBuilder page, NameOccurrence mention) {
        String name = mention.kind() == ElementKind.FUNCTION ? "" : mention.withIndex();
        samples.apply(mention.place().start()).ifPresent(sample -> withValue(page, name, sample));
        return page;
    }

    private static HoverBuilder withValue(HoverBuilder page, String name, ProbedValue sample) {
        page.figures(sample.matrix()
                .map(matrix -> MonospaceFormat.value(name, matrix))
                .orElse(sample.text()));
        String shape =
                sample.matrix().map(matrix -> "Shape " + matrix.shape() + ".").orElse("");
        return page.paragraph((shape
                        + (sample.hasRange()
                                ? "It may be any value in its range, which is shown as between(low, high, nominal)."
                                : "")
                        + (sample.varies() ? " It varies; this is its value for " + sample.context() + "." : ""))
                .strip());
    }
}
