package org.cascadelang.lang.ide.internal.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor has said it can do. For what it has not mentioned, the protocol's oldest form is used. */
final class ClientFeatures {
    static final ClientFeatures NONE = new ClientFeatures(new ClientCapabilities());

    private final Optional<TextDocumentClientCapabilities> text;
    private final Optional<WorkspaceClientCapabilities> workspace;

    ClientFeatures(@Nullable ClientCapabilities stated) {
        text = Optional.ofNullable(stated).map(ClientCapabilities::getTextDocument);
        workspace = Optional.ofNullable(stated).map(ClientCapabilities::getWorkspace);
    }

    boolean snippets() {
        return completionItem()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean labelDetails() {
        return completionItem()
                .map(CompletionItemCapabilities::getLabelDetailsSupport)
                .orElse(false);
    }

    private Optional<CompletionItemCapabilities> completionItem() {
        return text.map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
    }

    /** An editor that lists kinds must cope with any; one that lists none knows only the first 18. */
    boolean knows(CompletionItemKind kind) {
        return kind.getValue() <= CompletionItemKind.Reference.getValue()
                || text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent();
    }

    boolean knows(SymbolKind kind) {
        return kind.getValue() <= SymbolKind.Array.getValue()
                || text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getSymbolKind)
                        .map(SymbolKindCapabilities::getValueSet)
                        .isPresent();
    }

    /** The editor lists its formats in the order in which it prefers them. */
    boolean markdown() {
        return text.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .flatMap(formats -> formats.stream().findFirst())
                .filter(MarkupKind.MARKDOWN::equals)
                .isPresent();
    }

    boolean nestedSymbols() {
        return text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** Without this, a quick fix must be a command. */
    boolean codeActionLiterals() {
        return text.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean prepareRename() {
        return text.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean relatedInformation() {
        return text.map(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    int mostFolds() {
        return text.map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    boolean appliesEdits() {
        return workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    /** Returns whether it can be told to ask for hints again. */
    boolean hintRefresh() {
        return workspace
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }
}
