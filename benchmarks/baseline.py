"""The floor for a build's time: WeasyPrint setting plain justified prose. Usage: baseline.py PAGES OUT.pdf"""

import sys

import weasyprint

PARAGRAPHS_PER_PAGE = 9
PROSE = (
    "Солнечная шестерня подвешена на зубчатой муфте и под нагрузкой устанавливается между сателлитами; её зубья "
    "выполняют бочкообразными, чтобы при наклоне оси пятно контакта не выходило на торцы венца."
)
STYLE = """
@page { size: A4; margin: 15mm 10mm 30mm 25mm }
body { font: 12pt/1.5 serif; text-align: justify }
p { margin: 0 }
div + div { break-before: page }
"""

page = f"<div>{f'<p>{PROSE}</p>' * PARAGRAPHS_PER_PAGE}</div>"
weasyprint.HTML(string=f"<style>{STYLE}</style>{page * int(sys.argv[1])}").write_pdf(sys.argv[2])
