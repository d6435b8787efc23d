package org.cascadelang.lang.ide.internal.server;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Fold;
import org.cascadelang.lang.ide.frontend.Hint;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Puts what a snapshot says into the protocol's terms. */
final class LspConversions {
    private LspConversions() {}

    static Hover hover(LspSnapshot view, org.cascadelang.lang.ide.frontend.Hover hover, boolean markdown) {
        MarkupContent content = markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, hover.plainText());
        return new Hover(content, view.positions().range(hover.span()));
    }

    static List<InlayHint> hints(LspSnapshot view, List<Hint> hints, Range range) {
        Positions positions = view.positions();
        Span wanted = positions.span(range);
        List<InlayHint> shown = new ArrayList<>();
        for (Hint hint : hints) {
            if (wanted.touches(hint.offset())) {
                // VS Code's own padding is too thin to part a hint from the text.
                InlayHint inlay = new InlayHint(positions.position(hint.offset()), Either.forLeft(" " + hint.label()));
                inlay.setTooltip(hint.tooltip());
                inlay.setPaddingLeft(true);
                shown.add(inlay);
            }
        }
        return shown;
    }

    static List<Either<Command, CodeAction>> fixes(LspSnapshot view, CodeActionParams params) {
        boolean wanted = Optional.ofNullable(params.getContext())
                .map(CodeActionContext::getOnly)
                .map(kinds -> kinds.contains(CodeActionKind.QuickFix) || kinds.contains(CodeActionKind.Empty))
                .orElse(true);
        if (!wanted || !(view.client().codeActionLiterals() || view.client().appliesEdits())) {
            return List.of();
        }
        return view.snapshot().fixes(view.positions().span(params.getRange())).stream()
                .map(fix -> action(view, fix))
                .toList();
    }

    private static Either<Command, CodeAction> action(LspSnapshot view, QuickFix fix) {
        WorkspaceEdit edit =
                new WorkspaceEdit(Map.of(view.uri(), view.positions().edits(fix.edits())));
        if (!view.client().codeActionLiterals()) {
            return Either.forLeft(new Command(fix.title(), ServerCommands.APPLY_EDIT, List.of(edit)));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(fix.problem().map(view::diagnostic).stream().toList());
        action.setEdit(edit);
        return Either.forRight(action);
    }

    static List<Location> references(LspSnapshot view, ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return view.snapshot().references(view.offset(params)).stream()
                .skip(withDeclaration ? 0 : 1)
                .map(view::location)
                .toList();
    }

    static List<DocumentHighlight> highlights(LspSnapshot view, int offset) {
        return view.snapshot().occurrences(offset).stream()
                .map(span -> new DocumentHighlight(view.positions().range(span)))
                .toList();
    }

    static WorkspaceEdit rename(LspSnapshot view, RenameParams params) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        view.snapshot().rename(view.offset(params), params.getNewName()).stream()
                .map(view::location)
                .forEach(place -> changes.computeIfAbsent(place.getUri(), uri -> new ArrayList<>())
                        .add(new TextEdit(place.getRange(), params.getNewName())));
        return new WorkspaceEdit(changes);
    }

    @SuppressWarnings("deprecation") // The flat form is for editors that know no other.
    static List<Either<SymbolInformation, DocumentSymbol>> symbols(LspSnapshot view) {
        Stream<Symbol> outline = view.snapshot().outline().stream();
        return view.client().nestedSymbols()
                ? outline.map(symbol -> Either.<SymbolInformation, DocumentSymbol>forRight(nested(view, symbol)))
                        .toList()
                : outline.flatMap(symbol -> flat(view, symbol, null))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    private static DocumentSymbol nested(LspSnapshot view, Symbol symbol) {
        return new DocumentSymbol(
                symbol.name(),
                icon(view, symbol),
                view.positions().range(symbol.whole()),
                view.positions().range(symbol.selection()),
                symbol.detail(),
                symbol.children().stream().map(child -> nested(view, child)).toList());
    }

    @SuppressWarnings("deprecation") // As above.
    private static Stream<SymbolInformation> flat(LspSnapshot view, Symbol symbol, @Nullable String container) {
        Location place = new Location(view.uri(), view.positions().range(symbol.whole()));
        return Stream.concat(
                Stream.of(new SymbolInformation(symbol.name(), icon(view, symbol), place, container)),
                symbol.children().stream().flatMap(child -> flat(view, child, symbol.name())));
    }

    private static SymbolKind icon(LspSnapshot view, Symbol symbol) {
        SymbolKind best = icon(symbol.kind());
        return view.client().knows(best) ? best : SymbolKind.Module;
    }

    private static SymbolKind icon(ElementKind kind) {
        return switch (kind) {
            case SUBSYSTEM -> SymbolKind.Struct;
            case MODEL -> SymbolKind.Class;
            case PARAM -> SymbolKind.Variable;
            case SIGNAL -> SymbolKind.Field;
            case SLOT, SETTING -> SymbolKind.Property;
            case COUPLING -> SymbolKind.Interface;
            case FILE -> SymbolKind.File;
            default -> SymbolKind.Namespace;
        };
    }

    static List<FoldingRange> folds(LspSnapshot view) {
        List<FoldingRange> ranges = new ArrayList<>();
        for (Fold fold : view.snapshot().folds()) {
            Range lines = view.positions().range(fold.span());
            // A closing sign on a line of its own stays in sight, as it does in other languages.
            int end = lines.getEnd().getLine() - (!fold.comment() && closesAlone(view, fold, lines) ? 1 : 0);
            if (end > lines.getStart().getLine()) {
                FoldingRange range = new FoldingRange(lines.getStart().getLine(), end);
                range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
                ranges.add(range);
            }
        }
        return ranges.subList(0, Math.min(ranges.size(), view.client().mostFolds()));
    }

    private static boolean closesAlone(LspSnapshot view, Fold fold, Range lines) {
        int end = fold.span().end();
        return view.snapshot()
                .text()
                .substring(end - lines.getEnd().getCharacter(), end - 1)
                .isBlank();
    }
}
