package org.cascadelang.lang.internal.xtext;

import java.util.List;
import org.cascadelang.lang.frontend.Formatter;
import org.cascadelang.lang.frontend.source.SourceText;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;

/** Makes {@link Formatter} Xtext's formatter. It always formats the whole file. */
public class CascadeFormatter implements IFormatter2 {
    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess regions = request.getTextRegionAccess();
        ITextSegment document = regions.regionForDocument();
        SourceText source = new SourceText(ResourcePaths.pathOf(regions.getResource()), document.getText());
        String formatted = Formatter.format(source).text();
        return formatted.equals(source.text()) ? List.of() : List.of(document.replaceWith(formatted));
    }
}
