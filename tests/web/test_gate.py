"""What was not understood, what a submitter cannot set aside, and verdicts that do not stand."""

import re

from playwright.sync_api import expect

from joistcheck_worker.store import tokens

REMARK = "HOIST <b>--set</b> BELOW"
SCHEDULE = f"""Mark,Designation,Span,Spacing,Use,DL (psf),LL (psf),Remarks
J1,22K6,30 ft,6 ft,roof,20,30,{REMARK}
J2,22K6,28 ft,6 ft,roof,20,30,{REMARK}
"""


def signed_in(visit, locked, role, address=""):
    screen = visit(locked)
    screen.open(address)
    screen.sign_in(tokens.create(locked.db, "Gate", role)[1])
    screen.button("Sign out").wait_for()
    return screen


def test_a_remark_is_one_question_that_only_a_reviewer_can_set_aside(visit, locked):
    screen = signed_in(visit, locked, "submit")
    screen.check(SCHEDULE, "hoist.csv")
    expect(screen.topic("Strength")).to_contain_text("Not shown")
    screen.panel.get_by_text("The member can be read").click()
    expect(screen.panel).to_contain_text("accept it under Missing values")
    expect(screen.panel.locator("code").filter(has_text=REMARK)).to_have_count(1)
    screen.tab("Missing values")
    questions = screen.page.get_by_role("region", name="Questions")
    expect(questions.get_by_role("listitem")).to_have_text([re.compile(f"{REMARK}.*J1, J2")])
    expect(questions).to_contain_text("until a reviewer approves it")
    questions.get_by_role("checkbox").check()
    screen.check_again()
    expect(screen.verdict).to_contain_text(re.compile("Incomplete.*sets aside what the file says"))
    expect(screen.verdict.get_by_role("link", name="Review")).to_have_count(0)
    expect(screen.topic("Strength")).to_contain_text("Not shown")

    desk = signed_in(visit, locked, "review", screen.page.url.partition("#/")[2])
    desk.follow(desk.verdict.get_by_role("link", name="Review"))
    desk.panel.get_by_text("What the file says is not set aside").wait_for()
    desk.button("Waive…").click()
    desk.sign("Grant the waiver")
    expect(desk.verdict).not_to_contain_text("sets aside")
    expect(desk.topic("Strength")).to_contain_text("Passed")


def test_a_submitters_narrow_check_says_how_it_falls_short(visit, locked):
    screen = signed_in(visit, locked, "submit")
    screen.page.get_by_text("Options").click()
    screen.field("Span").check()
    screen.choose("span.csv", "Mark,Designation,Span\nJ1,16K2,30 ft\n")
    expect(screen.verdict.locator("strong")).to_have_text("Incomplete (span only)")
    expect(screen.verdict).to_contain_text("policy is not met: every topic is required")
    screen.assert_usable()


def test_a_superseded_pass_is_not_green_and_leads_to_the_latest(desktop):
    page = desktop.page
    desktop.open()
    page.get_by_text("Options").click()
    desktop.field("Span").check()
    desktop.choose("bay.csv", "Mark,Designation,Span\nJ1,16K2,30 ft\n")  # it may span 32 ft
    expect(desktop.verdict).to_have_class("verdict pass")
    first = page.url
    desktop.follow(page.get_by_role("link", name="Upload a revision"))
    desktop.choose("bay.csv", "Mark,Designation,Span\nJ1,16K2,33 ft\n")
    expect(desktop.verdict.locator("strong")).to_have_text("Fail (span only)")
    page.goto(first)
    expect(desktop.verdict.locator("strong")).to_have_text("Pass (span only; superseded)")
    expect(desktop.verdict).to_have_class("verdict unchecked")
    desktop.assert_usable()
    desktop.follow(page.get_by_role("link", name="Open the latest revision"))
    expect(desktop.verdict).to_have_class("verdict fail")
