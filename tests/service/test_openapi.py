"""schemathesis finds no 5xx, and no answer that departs from the OpenAPI schema."""

import subprocess
import sys
from pathlib import Path

from joistcheck_worker.store import tokens
from tests.service.plans import SPAN_RULE, roof
from tests.service.test_checks import checked

# A plan is any object to the schema, and most objects are rightly refused as plans.
NOT_APPLICABLE = "positive_data_acceptance"


def test_schemathesis(hosted, team, tmp_path):
    token = tokens.create(hosted.db, team, "review")[1]
    client = hosted.client(token)
    ids = [checked(client, roof("A", J1=span))["id"] for span in (33, 34)]
    # Random ids would only ever meet 404, so most requests get real ones.
    (tmp_path / "schemathesis.toml").write_text(f"""
[dictionaries.checks]
values = {ids}
[dictionaries.rules]
values = ["{SPAN_RULE}"]
[dictionaries.members]
values = ["J1"]
[parameters]
"path.id" = {{dictionary = "checks", probability = 0.8}}
"body.rule" = {{dictionary = "rules", probability = 0.8}}
"body.member" = {{dictionary = "members", probability = 0.8}}
""")
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{hosted.url}/openapi.json"]
    command += ["--header", f"Authorization: Bearer {token}", "--max-examples", "10"]
    # Each database gets other random requests. The fixed ones go to the stricter, PostgreSQL.
    random_only = ["--seed", "2", "--phases", "fuzzing,stateful"]
    command += random_only if hosted.db.is_sqlite else ["--seed", "1"]
    command += ["--checks", "all", "--exclude-checks", NOT_APPLICABLE, "--no-color"]
    command += ["--suppress-health-check", "all", "--request-timeout", "120"]
    result = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    print(result.stdout)
    assert result.returncode == 0, result.stderr
    assert [record for record in hosted.records("request") if record["status"] >= 500] == []
