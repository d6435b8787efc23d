package org.cascadelang.generator.internal.report

import java.util.List
import org.cascadelang.generator.frontend.FigureTable

import static org.cascadelang.generator.internal.report.HtmlText.*

/** What all pages have in common. */
package class PageParts {
    def static CharSequence page(String title, String style, CharSequence header, CharSequence main) '''
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>«escape(title)»</title>
        <style>
        «style»
        </style>
        </head>
        <body>
        <header>
        «header»
        </header>
        <main>
        «main»
        </main>
        <footer>Made by Cascade. Figures are rounded, and are in the units of the model.</footer>
        </body>
        </html>
    '''

    def static CharSequence charts(String title, List<Chart> charts) '''
        «IF !charts.empty»
            <h2>«title»</h2>
            <div class="figures">
            «FOR chart : charts»
                «new ChartTemplate(chart).render»
            «ENDFOR»
            </div>
        «ENDIF»
    '''

    def static CharSequence table(FigureTable it) '''
        «IF !rows.empty»
            <table class="numbers">
            <thead><tr>«FOR head : heads»<th scope="col">«escape(head)»</th>«ENDFOR»</tr></thead>
            <tbody>
            «FOR row : rows»
                <tr><th scope="row">«escape(row.head)»</th>«FOR cell : row.tail»<td>«escape(signed(cell))»</td>«ENDFOR»</tr>
            «ENDFOR»
            </tbody>
            </table>
        «ENDIF»
    '''
}
