import signal

import pytest
import yaml

from helpers import ROOT
from live import Server, eventually

FOLDER = ROOT / "deploy/kubernetes"
MANIFESTS = {
    name: yaml.safe_load((FOLDER / name).read_text())
    for name in yaml.safe_load((FOLDER / "kustomization.yaml").read_text())["resources"]
}


@pytest.mark.parametrize("name", MANIFESTS)
def test_each_manifest_fits_the_kubernetes_schema(name):
    validator = pytest.importorskip("kubernetes_validate")
    validator.validate(MANIFESTS[name], "1.33", strict=True)
    with pytest.raises(validator.ValidationError):
        validator.validate(MANIFESTS[name] | {"metadata": {"nmae": "x"}}, "1.33", strict=True)


def mount(folder, stamp, files):
    """As the kubelet does: the files in a dated folder, and links through `..data`, which is swapped in one step."""
    for path, text in files.items():
        (folder / stamp / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / stamp / path).write_text(text)
    (folder / "..data_tmp").symlink_to(stamp)
    (folder / "..data_tmp").rename(folder / "..data")
    for top in {path.partition("/")[0] for path in files}:
        if not (folder / top).is_symlink():
            (folder / top).symlink_to(f"..data/{top}")


@pytest.mark.sweep
def test_rules_in_a_config_map_load_and_reload(tmp_path):
    [items] = [
        one["configMap"]["items"]
        for one in MANIFESTS["deployment.yaml"]["spec"]["template"]["spec"]["volumes"]
        if "configMap" in one
    ]
    files = {item["path"]: MANIFESTS["rules.yaml"]["data"][item["key"]] for item in items}
    mount(tmp_path / "rules", "..2027_01_01", files)
    with Server(tmp_path, rules=tmp_path / "rules") as server:
        stock = {
            "tables/ours.yaml": "format: 1\ntables: [{kind: items, rows_from: stock.csv}]",
            "tables/stock.csv": "code,n\nSFC-030SA2-10B-14B,7",
        }
        mount(tmp_path / "rules", "..2027_01_02", files | stock)
        server.process.send_signal(signal.SIGHUP)
        eventually(lambda: server.json("/v1/validate?code=SFC-030SA2-10B-14B").get("item") == {"n": "7"})
        assert [line for line in server.logged() if line["level"] != "info"] == []
