package org.cascadelang.generator.internal.report

import java.util.List
import org.cascadelang.generator.internal.report.NetworkGraph.Link

import static org.cascadelang.generator.internal.report.HtmlText.*

/** The network, coloured by step. Detail gives way as it grows; the subsystems at fault always stand out. */
package class DiagramTemplate {
    static val ROOM_FOR_NAMES = 44
    static val ROOM_FOR_MARKS = 30
    static val MOST_TOOLTIPS = 3000
    static val MOST_HALOS = 12
    static val MOST_DRAWN_TWICE = 300
    static val LETTER_WIDTH = 7

    val ReportModel review
    val NetworkGraph graph
    val Placement.Sheet sheet
    val Placement at
    val List<SubsystemStatus> roles
    val double radius

    private new(ReportModel review, Placement.Sheet sheet) {
        this.sheet = sheet
        this.review = review
        graph = review.graph
        at = Placement.of(graph, sheet)
        roles = review.network.nodes.map[review.role(it)].toList.immutableCopy
        radius = Math.max(1.2, Math.min(16, 0.3 * at.spacing))
    }

    def static CharSequence render(ReportModel review) {
        new DiagramTemplate(review, Placement.Sheet.NARROW).figure
    }

    private def CharSequence figure() '''
        «val links = graph.links»
        <figure id="diagram">
        <ul class="legend">
            «FOR role : SubsystemStatus.values.filter[roles.contains(it)]»
                <li><span class="key «role.style»"></span>«role.word»: «role.meaning» («count(roles.filter[it == role].size)»)</li>
            «ENDFOR»
            «IF links.exists[!graph.carriesFeedback(it)]»
                <li><span class="key wire coupled"></span>coupling</li>
            «ENDIF»
            «IF links.exists[graph.carriesFeedback(it)]»
                <li><span class="key wire used"></span>a controller reads across it</li>
            «ENDIF»
        </ul>
        «IF graph.size <= MOST_DRAWN_TWICE»
            «new DiagramTemplate(review, Placement.Sheet.WIDE).drawing»
        «ENDIF»
        «drawing»
        «IF links.exists[oneWay]»
            <figcaption>An arrow marks a coupling that acts one way only.</figcaption>
        «ENDIF»
        </figure>
    '''

    private def CharSequence drawing() '''
        «val links = graph.links»
        <svg class="«IF sheet == Placement.Sheet.WIDE»wide«ELSE»narrow«ENDIF»" viewBox="0 0 «point(sheet.width, at.height)»" role="img" aria-label="The network, coloured by step" text-anchor="middle">
            <path class="wire coupled"«thinning» d="«links.filter[!graph.carriesFeedback(it)].join('')[wire]»"/>
            <path class="wire used"«thinning» d="«links.filter[graph.carriesFeedback(it)].join('')[wire]»"/>
            «FOR node : 0 ..< graph.size»
                «circle(node)»
            «ENDFOR»
            «labels»
        </svg>
    '''

    private def thinning() {
        if (radius < 4) ' style="stroke-width:.7"' else ''
    }

    private def oneWay(Link link) {
        graph.drives(link) != graph.drives(link.reversed)
    }

    private def CharSequence wire(Link link) {
        val line = 'M' + place(link.from) + 'L' + place(link.to)
        if (link.oneWay && radius >= 4) line + arrow(if (graph.drives(link)) link else link.reversed) else line
    }

    private def arrow(Link link) {
        val dx = at.x(link.to) - at.x(link.from)
        val dy = at.y(link.to) - at.y(link.from)
        val scale = 0.3 * radius / Math.max(1, Math.sqrt(dx * dx + dy * dy))
        val x = at.x(link.from) + dx / 2
        val y = at.y(link.from) + dy / 2
        'M' + point(x - scale * (dx + dy), y - scale * (dy - dx)) + 'L' + point(x + scale * dx, y + scale * dy) +
            'L' + point(x - scale * (dx - dy), y - scale * (dy + dx))
    }

    private def circle(int node) {
        val role = roles.get(node)
        val tooltip = if (graph.size <= MOST_TOOLTIPS) '''<title>«escape(name(node))»: «role.word»</title>'''
        '''<circle class="«role.style»" «centre(node)» r="«pixels(radius)»">«tooltip»</circle>'''
    }

    private def labels() '''
        «val faults = (0 ..< graph.size).filter[roles.get(it) == SubsystemStatus.FAULT].toList»
        «FOR node : faults.take(MOST_HALOS)»
            <circle class="halo" «centre(node)» r="«pixels(radius + 4)»"/>
        «ENDFOR»
        «IF at.spacing >= ROOM_FOR_MARKS»
            «FOR node : 0 ..< graph.size»
                <text class="inside" x="«pixels(at.x(node))»" y="«pixels(at.y(node) + 4)»">«roles.get(node).mark»</text>
            «ENDFOR»
        «ENDIF»
        «IF at.spacing >= ROOM_FOR_NAMES»
            «FOR node : 0 ..< graph.size»
                «label(node, (at.spacing / LETTER_WIDTH) as int, radius + 17)»
            «ENDFOR»
        «ELSE»
            «label(faults.head ?: 0, (2 * sheet.side / LETTER_WIDTH) as int, -radius - 9)»
            «IF faults.size != 1»
                «label(faults.lastOrNull ?: graph.size - 1, (2 * sheet.side / LETTER_WIDTH) as int, radius + 17)»
            «ENDIF»
        «ENDIF»
    '''

    private def label(int node, int length, double drop) '''
        <text class="name" x="«pixels(at.x(node))»" y="«pixels(at.y(node) + drop)»">«escape(shortened(name(node), length))»</text>
    '''

    private def name(int node) {
        review.network.nodes.get(node).name
    }

    private def place(int node) {
        point(at.x(node), at.y(node))
    }

    private def centre(int node) '''cx="«pixels(at.x(node))»" cy="«pixels(at.y(node))»"'''
}
