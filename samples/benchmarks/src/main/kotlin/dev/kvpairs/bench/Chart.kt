package dev.kvpairs.bench

private const val WIDTH = 640
private const val LABEL_WIDTH = 160
private const val LONGEST_BAR = 420
private const val TITLE_HEIGHT = 36
private const val ROW_HEIGHT = 22

private val panels = listOf("write invoices 30 KB", "read invoices 30 KB", "write orders 30 KB")

/** An SVG with a panel of bars for each of the main workloads. Each panel has its own scale. */
internal fun chart(run: Run): String {
    val workloads = panels.map { name -> peerWorkloads.single { it.name == name } }
    val tops = workloads.runningFold(TITLE_HEIGHT) { top, workload ->
        top + (workload.contenders.size + 2) * ROW_HEIGHT
    }
    val height = tops.last()
    val title = "Microseconds for one page on JDK ${run.jdk} (shorter is better)"
    return buildString {
        appendLine("""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 $WIDTH $height" width="$WIDTH" role="img"""")
        appendLine("""font-family="sans-serif" font-size="13" fill="#1f2328"><title>$title</title>""")
        appendLine("""<rect width="$WIDTH" height="$height" fill="#fff"/>""")
        appendLine("""<text x="12" y="24" font-size="15" font-weight="bold">$title</text>""")
        for ((workload, top) in workloads.zip(tops)) appendPanel(workload, run, top)
        appendLine("</svg>")
    }
}

private fun StringBuilder.appendPanel(workload: Workload, run: Run, top: Int) {
    val times = workload.contenders.map { Pair(it, run.micros(workload.name, it.name)) }.sortedBy { it.second }
    val scale = LONGEST_BAR / times.last().second
    appendLine("""<text x="$LABEL_WIDTH" y="${top + 20}" font-weight="bold">${workload.name}</text>""")
    for ((row, time) in times.withIndex()) {
        val (contender, micros) = time
        val isOurs = contender.side == Side.OURS
        val label = if (isOurs) "kvpairs ${contender.name}" else contender.name
        val colour = if (isOurs) "#0969da" else "#afb8c1"
        val y = top + 6 + (row + 1) * ROW_HEIGHT
        val length = (micros * scale).toInt()
        appendLine("""<text x="${LABEL_WIDTH - 8}" y="${y + 13}" text-anchor="end">$label</text>""")
        appendLine("""<rect x="$LABEL_WIDTH" y="$y" width="$length" height="17" fill="$colour"/>""")
        appendLine("""<text x="${LABEL_WIDTH + length + 6}" y="${y + 13}">${threeDigits(micros)}</text>""")
    }
}
