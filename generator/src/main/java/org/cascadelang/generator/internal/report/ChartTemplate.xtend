package org.cascadelang.generator.internal.report

import org.cascadelang.generator.internal.report.Series.Mark

import static org.cascadelang.generator.internal.report.HtmlText.*

/** A chart as inline SVG. */
package class ChartTemplate {
    static val WIDTH = 480
    static val HEIGHT = 280
    static val LEFT = 82
    static val RIGHT = 452
    static val TOP = 12
    static val BOTTOM = 236

    /** Lets a mark that lies on the frame show whole. */
    static val BLEED = 5

    val Chart chart

    new(Chart chart) {
        this.chart = chart
    }

    def CharSequence render() '''
        <figure class="chart">
        <h3>«escape(chart.title)»</h3>
        <svg viewBox="0 0 «WIDTH» «HEIGHT»" role="img" aria-label="«escape(chart.title)»" text-anchor="middle">
            «shading»
            <path class="grid" d="«chart.x.ticks.join('')[vertical(value)]»«chart.y.ticks.join('')[horizontal(value)]»"/>
            <path class="zero" d="«chart.x.ticks.filter[label == '0'].join('')[vertical(0)]»«chart.y.ticks.filter[label == '0'].join('')[horizontal(0)]»"/>
            <path class="frame" d="M«LEFT» «TOP»V«BOTTOM»H«RIGHT»"/>
            «FOR tick : chart.x.ticks»
                <text class="tick x" x="«pixels(x(tick.value))»" y="«BOTTOM + 18»">«escape(tick.label)»</text>
            «ENDFOR»
            «FOR tick : chart.y.ticks»
                <text class="tick y" x="«LEFT - 7»" y="«pixels(y(tick.value) + 4)»" text-anchor="end">«escape(tick.label)»</text>
            «ENDFOR»
            <text class="axis" x="«(LEFT + RIGHT) / 2»" y="«HEIGHT - 6»">«escape(chart.x.name)»</text>
            <text class="axis" transform="translate(12 «(TOP + BOTTOM) / 2») rotate(-90)">«escape(chart.y.name)»</text>
            «val width = RIGHT - LEFT + 2 * BLEED»
            «val height = BOTTOM - TOP + 2 * BLEED»
            <svg x="«LEFT - BLEED»" y="«TOP - BLEED»" width="«width»" height="«height»" viewBox="«LEFT - BLEED» «TOP - BLEED» «width» «height»">
                «FOR series : chart.series»
                    <path class="series «series.style»" d="«path(series)»"><title>«escape(series.label)»</title></path>
                «ENDFOR»
            </svg>
        </svg>
        <ul class="legend">
            «FOR series : chart.series»
                <li><span class="key «series.style»"></span>«escape(series.label)»</li>
            «ENDFOR»
        </ul>
        <figcaption>«escape(chart.caption)»</figcaption>
        </figure>
    '''

    private def shading() {
        switch chart.forbidden {
            case RIGHT_OF_ZERO: shade(x(0), TOP)
            case BELOW_ZERO: shade(LEFT, y(0))
            case NOTHING: ''
        }
    }

    private def shade(double left, double top) '''
        <rect class="forbidden" x="«pixels(left)»" y="«pixels(top)»" width="«pixels(RIGHT - left)»" height="«pixels(BOTTOM - top)»"/>
    '''

    private def path(Series series) {
        val points = (0 ..< series.x.length).map[point(x(series.x.get(it)), y(series.y.get(it)))]
        if (series.mark.isCurve) {
            return points.join('M', 'L', '')[it]
        }
        val shape = if (series.mark == Mark.CROSS) 'm-3.5 -3.5l7 7m-7 0l7 -7' else 'h0'
        points.toSet.join('')['M' + it + shape]
    }

    private def CharSequence vertical(double value) '''M«pixels(x(value))» «TOP»V«BOTTOM»'''

    private def CharSequence horizontal(double value) '''M«LEFT» «pixels(y(value))»H«RIGHT»'''

    private def double x(double value) {
        LEFT + (RIGHT - LEFT) * chart.x.share(value)
    }

    private def double y(double value) {
        BOTTOM - (BOTTOM - TOP) * chart.y.share(value)
    }
}
