package dev.kvpairs.bench

private const val LABEL_WIDTH = 150
private const val PANEL_WIDTH = 310
private const val BAR_WIDTH = 255
private const val TOP = 66
private const val ROW_HEIGHT = 24

private val panels = listOf("orders 30 KB", "feed 30 KB")

/** An SVG of the time that each contender takes to build and encode a page, on one scale. */
internal fun chart(run: Run): String {
    fun micros(workload: String, contender: String) = checkNotNull(run.micros(workload, contender)).value
    val contenders = run.contenders(panels[0]).sortedBy { name -> panels.sumOf { micros(it, name) } }
    val scale = BAR_WIDTH / panels.maxOf { panel -> contenders.maxOf { micros(panel, it) } }
    val width = LABEL_WIDTH + panels.size * PANEL_WIDTH
    val height = TOP + contenders.size * ROW_HEIGHT + 10
    val title = "Microseconds to build and encode a response on JDK ${run.jdk} (shorter is better)"
    return buildString {
        appendLine("""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 $width $height" width="$width" role="img"""")
        appendLine("""font-family="sans-serif" font-size="13" fill="#1f2328"><title>$title</title>""")
        appendLine("""<rect width="$width" height="$height" fill="#fff"/>""")
        appendLine("""<text x="12" y="24" font-size="15" font-weight="bold">$title</text>""")
        for ((row, name) in contenders.withIndex()) {
            val y = TOP + row * ROW_HEIGHT
            val label = if (name == Dsl.name) "$name DSL" else name
            appendLine("""<text x="${LABEL_WIDTH - 8}" y="${y + 13}" text-anchor="end">$label</text>""")
            for ((column, panel) in panels.withIndex()) {
                val x = LABEL_WIDTH + column * PANEL_WIDTH
                if (row == 0) appendLine("""<text x="$x" y="${TOP - 10}" font-weight="bold">$panel</text>""")
                appendLine(bar(x, y, micros(panel, name), scale, ours = name.startsWith(Dsl.name)))
            }
        }
        appendLine("</svg>")
    }
}

private fun bar(x: Int, y: Int, micros: Double, scale: Double, ours: Boolean): String {
    val length = (micros * scale).toInt()
    return """<rect x="$x" y="$y" width="$length" height="17" fill="${if (ours) "#0969da" else "#afb8c1"}"/>""" +
        """<text x="${x + length + 6}" y="${y + 13}">${"%.0f".of(micros)}</text>"""
}
