"""The workbench as a person uses it, in Chromium; and what its server refuses."""

import json
import re
import shutil
import subprocess
import sys
import time
import tomllib

import psutil
import pytest
from browser import browsing, drag, in_page, pixel_of, serving, wait_for_part
from pytest import approx
from support import ROOT, box, cli, needs, step_file

BRACKET = ROOT / "examples" / "bracket"
MARKUP = "<img src=x onerror=\"throw new Error('ran')\">"


@needs("chromium")
def test_from_a_step_file_to_a_saved_case_in_ten_actions(tmp_path):
    from playwright.sync_api import expect

    with serving(tmp_path) as server, browsing(server.address) as page:

        def press(name):
            page.get_by_role("button", name=name, exact=True).click()

        page.locator("input[type=file]").set_input_files(BRACKET / "bracket.step")  # 1
        expect(page.locator("[data-path=material] .error")).to_contain_text("missing")
        page.get_by_label("material", exact=True).select_option("7075-T6")  # 2
        expect(page.locator("[data-path=supports] .error")).to_be_visible()
        with page.expect_request(lambda request: request.url.endswith("/pick")):
            asked = []
            page.on("request", lambda request: asked.append(request.url))
            page.mouse.click(*pixel_of(page, [65.7, 17, 7]))  # 3
            expect(page.locator("#actions")).to_contain_text("1 face chosen")
            assert [url for url in asked if not url.endswith("/state")] == []  # a timer watches the files
            page.get_by_role("button", name="Force", exact=True).dblclick()  # 4; one click is enough
        expect(page.get_by_label("loads.0.force.2")).to_be_focused()
        page.keyboard.type("-0.8 kN")  # 5
        drag(page, 180)  # 6
        page.mouse.click(*pixel_of(page, [0, 15, 20]))  # 7
        press("Support")  # 8
        press("Run")  # 9
        expect(page.locator(".verdict")).to_contain_text("PASSED")
        press("Save")  # 10
        expect(page.locator("#saved")).to_have_text("saved")

        shown = json.loads((tmp_path / "results" / "bracket" / "result.json").read_text())
        expect(page.locator("#result")).to_contain_text(f"{shown['values']['design_stress']['value']:.5g}")
        expect(page.locator("#labels")).to_contain_text("peak 168")
        page.get_by_label("Field").select_option("displacement")
        expect(page.locator("#scale")).to_contain_text("displacement")
        page.get_by_label("Section").select_option("1")
        in_page(page, "while (stage.field.targets.length < 2) await new Promise((done) => setTimeout(done, 20));")
        page.mouse.move(*pixel_of(page, [35, 15, 4]))
        assert float(page.locator("#cursor").inner_text().split()[0]) == approx(0.178, rel=0.03)

        page.get_by_role("tab", name="Model").click()
        page.get_by_label("title").fill(MARKUP)
        page.keyboard.press("Enter")
        expect(page.locator("#saved")).to_have_text("not saved")
        page.reload()
        expect(page.get_by_label("title")).to_have_value(MARKUP)
        expect(page.locator("#result")).to_contain_text("changed since this run")
        press("Undo")
        expect(page.locator(".verdict")).to_contain_text("PASSED")
        report = f"/{server.token}/" + page.get_by_text("Open the report").get_attribute("href")
        assert b"Governing margin: yield" in server.request("GET", report)[1]
        (tmp_path / "results" / "bracket" / "result.json").write_text("{}")
        assert b"replaced" in server.request("GET", report)[1]

    again = json.loads(
        cli("run", tmp_path / "bracket.toml", "--out", tmp_path / "again", "--no-pictures", "--json").stdout
    )
    assert again["values"] == shown["values"]
    assert again["values"]["design_stress"]["value"] == approx(168.4, rel=0.01)


@needs("chromium")
def test_a_component_is_redrawn_and_its_errors_stand_beside_their_fields(tmp_path):
    from playwright.sync_api import expect

    (path := tmp_path / "ring.toml").write_text(
        f'case = "thermal"\npart.component = "friction-ring"\nregions.{json.dumps(MARKUP)} = {{ select = ">Z" }}\n'
    )
    with serving(path) as server, browsing(server.address) as page:
        wait_for_part(page)
        expect(page.locator("#labels")).to_have_text(MARKUP)
        page.get_by_label("part.thickness").fill("3 kg")
        page.keyboard.press("Enter")
        expect(page.locator("[data-path='part.thickness'] .error")).to_be_visible()
        page.get_by_label("part.thickness").fill("1 in")
        page.keyboard.press("Enter")
        expect(page.locator("[data-path=material] .error")).to_be_visible()
        assert in_page(page, "return stage.part.box.max.z;") == approx(25.4)
        page.get_by_label("case", exact=True).select_option("structural")
        page.locator("[data-path='+'] > summary").click()
        page.get_by_label("gravity.0").focus()
        page.keyboard.type("1")
        page.keyboard.press("Tab")
        expect(page.get_by_label("gravity.2")).to_have_value("0")
        for key in ("2", "Tab", "3", "Enter"):
            page.keyboard.press(key)
        expect(page.locator("textarea")).to_have_value(re.compile(r"gravity = \[1, 2, 3\]"))


@needs("chromium")
@pytest.mark.parametrize("key", ["Enter", "Tab"])
def test_a_value_is_kept_if_the_form_is_redrawn_while_it_is_typed(key, tmp_path):
    from playwright.sync_api import expect

    (path := tmp_path / "ring.toml").write_text(
        'case = "structural"\npart.component = "friction-ring"\ngravity = [1, 2, 0]\n'
    )
    with serving(path) as server, browsing(server.address) as page:
        wait_for_part(page)
        page.get_by_label("gravity.2").fill("3")
        typed_in = page.get_by_label("gravity.2").element_handle()
        page.evaluate("dispatchEvent(new Event('focus'))")  # the page asks for the case again, and redraws
        page.wait_for_function("input => !input.isConnected", arg=typed_in)
        page.keyboard.press(key)
        expect(page.locator("textarea")).to_have_value(re.compile(r"gravity = \[1, 2, 3\]"))


@needs("chromium")
def test_the_buttons_for_an_assembly_and_a_file_that_changes_on_the_disk(tmp_path):
    from playwright.sync_api import expect

    shutil.copy(ROOT / "examples" / "assemblies" / "lap.step", tmp_path)
    lower, upper = [-37, -15, -6], [37, -15, 6]
    with serving(tmp_path / "lap.step") as server, browsing(server.address) as page:
        wait_for_part(page)
        for label, points, written in (
            ("Contact", [lower, upper], r'between = \["solid 1 \(lower\)", "solid 2'),
            ("Material", [upper], r'\[materials\]\n"solid 2'),
            ("Probe", [lower], r"P = \[-3[67].*, -15"),
            ("Bolt", [lower, upper], r'head = "head"\nnut = "nut"'),
        ):
            page.keyboard.down("Shift")
            for point in points:
                page.mouse.click(*pixel_of(page, point))
            page.keyboard.up("Shift")
            page.get_by_role("button", name=label, exact=True).click()
            expect(page.locator("textarea")).to_have_value(re.compile(written))
        (tmp_path / "lap.toml").write_text(theirs := 'case = "modal"\npart.step = "lap.step"\n')
        expect(page.locator("textarea")).to_have_value(theirs)
        page.get_by_role("button", name="Undo").click()
        expect(page.locator("textarea")).to_have_value(re.compile("contacts"))


BLOCK = """case = "structural"
material = "S355"
part = { step = "block.step" }
mesh = { size = 5, estimate_error = false }
regions = { wall = { select = "<X" }, tip = { select = ">X" } }
supports = [{ on = "wall" }]
"""
HOLD = """name => {
    const send = fetch;
    window.held = [];
    window.fetch = async (address, options) => {
        if (address === `api/${name}` && window.held) await new Promise((go) => held.push(go));
        return send(address, options);
    };
}"""


def export_block(folder, length):
    """In one move, so that the workbench never reads half a file."""
    step_file(folder, box(length, 10, 10), "new.step").replace(folder / "block.step")


def block_case(folder, forces=(100,), more=""):
    export_block(folder, 30)
    loads = "".join(f'\n[[loads]]\non = "tip"\nforce = [0, 0, {force}]\n' for force in forces)
    (folder / "block.toml").write_text(BLOCK + more + loads)
    return folder / "block.toml"


def wait_for_review(page):
    """The last thing that a page asks for when it opens."""
    page.locator("#review").get_by_text("In all").wait_for(state="attached", timeout=120_000)


def hold(page, request):
    """From now on, the page's requests of this name wait until they are let go, as on a slow machine."""
    page.evaluate(HOLD, request)


def wait_until_held(page, count=1):
    page.wait_for_function("count => held.length === count", arg=count)


def let_all_go(page):
    page.evaluate("() => { held.forEach((go) => go()); window.held = null; }")


def saved_case(page, path):
    """Save waits for all that was asked before it, so nothing more can come."""
    with page.expect_response("**/api/save", timeout=120_000) as saving:
        page.get_by_role("button", name="Save", exact=True).click()
    assert saving.value.ok
    return tomllib.loads(path.read_text())


def choose_the_top(page):
    page.mouse.click(*pixel_of(page, [15, 5, 10]))
    page.locator("#actions").get_by_text("1 face chosen").wait_for()


@needs("chromium")
def test_a_result_and_its_report_count_only_for_the_part_that_was_run(tmp_path):
    from playwright.sync_api import expect

    with serving(block_case(tmp_path)) as server, browsing(server.address) as page:
        verdict = page.locator(".verdict strong")

        def run():
            with page.expect_response("**/api/review", timeout=240_000):  # it looks again when the run has ended
                page.get_by_role("button", name="Run", exact=True).click()
            expect(verdict).to_have_text("PASSED")
            return f"/{server.token}/" + page.get_by_text("Open the report").get_attribute("href")

        wait_for_review(page)
        first_report = run()
        export_block(tmp_path, 40)
        expect(verdict).to_have_text("Earlier run, passed")
        expect(page.locator("#result")).to_contain_text("changed since this run")
        assert in_page(page, "return stage.part.box.max.x;") == approx(40)
        page.reload()
        wait_for_review(page)
        expect(verdict).to_have_text("Earlier run, passed")
        assert server.request("GET", first_report)[0] == 200

        second_report = run()
        status, answer = server.request("GET", first_report)
        assert (status, b"replaced" in answer) == (403, True)
        page.get_by_label("File name").fill("renamed.toml")
        assert saved_case(page, tmp_path / "renamed.toml")["case"] == "structural"
        assert server.request("GET", second_report)[0] == 200
        assert server.ask("result")["passed"]
        (tmp_path / "results" / "block" / "result.json").write_text("{}")
        assert "replaced" in server.ask("result")["error"]["reason"]


@needs("chromium")
def test_a_face_that_was_clicked_before_the_part_changed_gets_no_load(tmp_path):
    from playwright.sync_api import expect

    with serving(path := block_case(tmp_path)) as server, browsing(server.address) as page:
        wait_for_review(page)
        choose_the_top(page)
        hold(page, "pick")
        page.get_by_role("button", name="Force", exact=True).click()
        wait_until_held(page)
        export_block(tmp_path, 40)
        with page.expect_response("**/api/pick", timeout=120_000) as picking:
            let_all_go(page)
        assert "error" in picking.value.json()
        expect(page.locator("#notice")).to_contain_text("click its faces again")
        assert len(saved_case(page, path)["loads"]) == 1


@needs("chromium")
def test_a_double_click_adds_one_load_however_slow_the_answer_is(tmp_path):
    with serving(path := block_case(tmp_path)) as server, browsing(server.address) as page:
        wait_for_review(page)
        choose_the_top(page)
        hold(page, "pick")
        page.get_by_role("button", name="Force", exact=True).dblclick()
        wait_until_held(page)
        let_all_go(page)
        assert [load["on"] for load in saved_case(page, path)["loads"]] == ["tip", "loaded"]


@needs("chromium")
def test_no_entry_is_removed_by_a_number_that_is_out_of_date(tmp_path):
    with serving(path := block_case(tmp_path, (1, 2, 3))) as server, browsing(server.address) as page:
        first, second = (page.locator(f"[data-path='loads.{number}'] > .remove") for number in (0, 1))
        wait_for_review(page)
        hold(page, "change")
        first.click()
        wait_until_held(page)
        second.click(force=True)  # by now the third load is the second
        let_all_go(page)
        assert [load["force"][2] for load in saved_case(page, path)["loads"]] == [2, 3]


@needs("chromium")
def test_a_late_answer_does_not_put_back_what_has_been_typed_over(tmp_path):
    path = block_case(tmp_path, more="gravity = [1.50, 2, 3]\n")
    with serving(path) as server, browsing(server.address) as page:
        wait_for_review(page)
        hold(page, "change")
        for axis, text in ((1, "5"), (2, "6")):
            page.get_by_label(f"gravity.{axis}").fill(text)
            page.keyboard.press("Enter")
        wait_until_held(page)
        page.evaluate("held[0]()")
        wait_until_held(page, 2)  # so the first answer has been taken
        assert page.get_by_label("gravity.2").input_value() == "6"
        let_all_go(page)
        assert saved_case(page, path)["gravity"] == [1.5, 5, 6]
        assert "[1.50, " in path.read_text()


@needs("chromium")
def test_text_that_is_refused_for_a_change_elsewhere_stays_in_the_editor(tmp_path):
    from playwright.sync_api import expect

    with serving(path := block_case(tmp_path)) as server, browsing(server.address) as page:
        wait_for_review(page)
        page.get_by_role("tab", name="Case file").click()
        hold(page, "change")
        page.locator("textarea").fill(mine := f'title = "Mine"\n{path.read_text()}')
        wait_until_held(page)
        server.ask("change", changes=[{"path": ["title"], "value": "Theirs"}])
        let_all_go(page)
        expect(page.locator("#notice")).to_contain_text("changed elsewhere")
        expect(page.get_by_label("title")).to_have_value("Theirs")
        assert page.locator("textarea").input_value() == mine


def test_a_case_file_that_has_just_changed_on_the_disk_is_not_run_unseen(tmp_path):
    with serving(path := block_case(tmp_path)) as server:
        seen = server.ask("state")["revision"]
        path.write_text(theirs := f'title = "Theirs"\n{path.read_text()}')
        answer = server.request("POST", f"/{server.token}/api/run", json.dumps({"revision": seen}))[1]
        assert b"changed elsewhere" in answer
        state = server.ask("state")
        assert (state["text"], state["run"]) == (theirs, {})


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside")
    for folder in (outside, outside / "given"):
        shutil.copytree(BRACKET, folder, dirs_exist_ok=True)
    (outside / "given" / "link.step").symlink_to(outside / "bracket.step")
    (outside / "given" / "door").symlink_to(outside)
    with serving(outside / "given" / "bracket.toml") as server:
        yield server, outside


def test_it_listens_on_loopback_and_needs_its_token_its_host_and_its_origin(guarded):
    server, _ = guarded
    page, call = f"/?token={server.token}", f"/{server.token}/api/state"
    listening = [
        each.laddr.ip for each in psutil.Process(server.process.pid).net_connections() if each.status == "LISTEN"
    ]
    assert listening == ["127.0.0.1"]
    assert (
        server.request("GET", page)[0]
        == server.request("POST", call, "{}", Origin=f"http://127.0.0.1:{server.port}")[0]
        == 200
    )
    for path in ("/", "/?token=", f"/?token={'0' * 32}", "/main.js", "/api/state", "//api/state"):
        assert server.request("GET", path)[0] == 403
    for headers in (
        {"Origin": "http://example.invalid"},
        {"Origin": "null"},
        {"Host": f"example.invalid:{server.port}"},
    ):
        assert server.request("GET", page, **headers)[0] == server.request("POST", call, "{}", **headers)[0] == 403


def split_assembly(folder):
    """Each of its parts is a file of its own."""
    import cadquery as cq
    from cadquery.occ_impl.assembly import toCAF
    from OCP.STEPCAFControl import STEPCAFControl_Writer
    from OCP.STEPControl import STEPControl_AsIs

    writer, assembly = STEPCAFControl_Writer(), cq.Assembly().add(box(1, 1, 1), name="a").add(box(2, 2, 2), name="b")
    writer.Transfer(toCAF(assembly, True)[1], STEPControl_AsIs, "piece")
    writer.Write(str(folder / "split.step"))


def test_it_keeps_to_its_folder(guarded):
    server, outside = guarded
    before, text = sorted(outside.glob("*.*")), server.ask("state")["text"]
    for file in ("../bracket.toml", str(outside / "bracket.step"), "link.step", "door/bracket.toml"):
        assert "outside" in server.ask("open", file=file)["error"]["reason"]
    assert "outside" in server.ask("save", name="../copy.toml")["error"]["reason"]
    assert server.request("POST", f"/{server.token}/upload?name=../copy.step", b"x")[0] == 403
    assert server.request("GET", f"/{server.token}/results/..%2F..%2F..%2Fbracket.toml")[0] == 404
    for changed in (
        text.replace("bracket.step", "../bracket.step"),
        text.replace("bracket.step", "link.step"),
        f'temperature_from = "../heating.toml"\n{text}',
    ):
        server.ask("change", text=changed)
        assert "outside" in server.ask("run")["error"]["reason"]
    split_assembly(outside / "given")
    server.ask("change", text=text.replace("bracket.step", "split.step"))
    assert "refers to other files" in server.ask("shape")["error"]["reason"]
    server.ask("change", text=text)
    assert not {"link.step", "door/bracket.toml"} & set(server.ask("catalogue")["files"])
    assert sorted(outside.glob("*.*")) == before


def test_an_upload_has_the_size_limit_and_replaces_nothing(guarded):
    server, outside = guarded
    address = f"/{server.token}/upload?name="
    assert server.request("POST", f"{address}big.step", Content_Length=str(501 * 2**20))[0] == 413
    assert b"limit" in server.request("POST", f"{address}big.toml", iter([b"#" * 2**20] * 2))[1]
    assert json.loads(server.request("POST", f"{address}bracket.step", b"other")[1])["data"]["part"] == {
        "step": "bracket-2.step"
    }
    assert "not a STEP file" in server.ask("shape")["error"]["reason"]
    assert (outside / "given" / "bracket.step").read_bytes() == (BRACKET / "bracket.step").read_bytes()
    server.ask("open", file="bracket.toml")


def test_a_cancelled_run_a_crashed_one_and_a_killed_server_lose_nothing(tmp_path):
    shutil.copytree(BRACKET, tmp_path, dirs_exist_ok=True)
    with serving(tmp_path / "bracket.toml") as server:
        text = server.ask("change", changes=[{"path": ["title"], "value": "Changed"}])["text"]
        assert server.ask("run")["run"]["isRunning"]
        assert server.ask("cancel")["run"] | {"progress": []} == {"isRunning": False, "progress": [], "failure": ""}
        server.ask("run")
        while not server.ask("state")["run"]["progress"]:
            time.sleep(0.05)
        for child in psutil.Process(server.process.pid).children(recursive=True):
            child.kill()
        while (state := server.ask("state"))["run"]["isRunning"]:
            time.sleep(0.05)
        assert state["run"]["failure"]
        assert "crashed" in server.ask("review")["error"]["reason"]
        assert "In all" in server.ask("review")["totals"]
        server.process.kill()
    with serving(tmp_path) as server:
        assert server.ask("state")["text"] == text
        assert server.ask("undo", back=True)["isSaved"]
    assert not list(tmp_path.glob(".run-*"))


def test_the_other_commands_load_none_of_it():
    script = "import sys; from brakelab.cli.main import execute; execute(['list']); "
    script += "assert not {'aiohttp', 'brakelab.ui', 'cadquery'} & set(sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0
