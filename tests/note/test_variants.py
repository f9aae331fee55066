import yaml

import gearreport
from gearreport.note.tables import compare_variants
from gearreport.study.results import calculate
from tests.support import path_of, values


def test_the_table_of_variants_holds_the_values_that_a_solver_finds():
    case = yaml.safe_load(path_of("belaz-loaded").read_bytes())
    case["variants"] = {"Lighter": {"load": {"torque": 9000}, "pair": {"pinion": {"face_width": 120}}}}
    loaded = gearreport.load_case(case)
    rows = {row.quantities[0].key: row for row in compare_variants(calculate(loaded)).results}
    del case["variants"]
    case["load"]["torque"], case["pair"]["pinion"]["face_width"] = 9000, 120
    alone = values(case)
    for key in ("strength.allowable_torque", "crowning.recommended", "contact.band_to", "contact.loaded_length"):
        assert float(rows[key].cells[1]) == alone[key]
