"""Serves one script to one of Shoal's threads.

A request is a length and a pickle; a reply is a line of JSON.
"""
import faulthandler
import importlib.machinery
import inspect
import json
import linecache
import os
import pickle
import random
import signal
import socket
import sys
import traceback
import types
from collections.abc import Mapping

MODULE = "__script__"
FOLDER = os.getcwd()
channel = socket.create_connection(("127.0.0.1", int(os.environ["SHOAL_PORT"])))
channel.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
incoming = channel.makefile("rb")


def plain(value):
    """What JSON lacks: numpy's and pandas's values, sets and other kinds of number."""
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, (set, frozenset)):
        return list(value)
    for method in ("to_dict", "tolist", "__float__"):
        if hasattr(value, method):
            return getattr(value, method)()
    return "an object of class " + type(value).__name__


def send(reply):
    channel.sendall(json.dumps(reply, default=plain).encode() + b"\n")


def receive():
    size = incoming.read(4)
    if len(size) < 4:
        os._exit(0)
    return pickle.loads(incoming.read(int.from_bytes(size, "big")))


def last_line(frames):
    return ([0] + [line for frame, line in frames if frame.f_code.co_filename == path])[-1]


def interrupted(_, frame):
    send({"interrupted": True, "line": last_line(reversed(list(traceback.walk_stack(frame))))})
    os._exit(1)


def is_beside_script(name):
    file = getattr(sys.modules[name], "__dict__", {}).get("__file__") or ""
    top = os.path.join(FOLDER, name.partition(".")[0])
    return file == top + ".py" or (file.startswith(top + os.sep) and file.endswith(".py"))


class Instance:
    """The script's globals, the modules beside it, and the random generators, for one unit."""

    current = None
    shared_modules = set()

    def __init__(self, seed):
        self.seed = seed
        self.module = types.ModuleType(MODULE)
        self.module.__file__ = path
        self.modules = {MODULE: self.module}
        self.random = random.Random(seed).getstate()
        self.entropy = random.Random("entropy %d" % seed)
        self.numpy = None
        self.folder = FOLDER

    def enter(self):
        if Instance.current is self:
            return
        if Instance.current:
            Instance.current.leave()
        Instance.current = self
        sys.modules.update(self.modules)
        os.chdir(self.folder)
        random.setstate(self.random)
        if "numpy.random" in sys.modules:
            self.restore_numpy(sys.modules["numpy.random"])

    def restore_numpy(self, module):
        if self.numpy is None:
            module.seed(self.seed)
        else:
            module.set_state(self.numpy)

    def leave(self):
        self.random = random.getstate()
        self.folder = os.getcwd()
        if "numpy.random" in sys.modules:
            self.numpy = sys.modules["numpy.random"].get_state()
        for name in sys.modules.keys() - Instance.shared_modules:
            if name == MODULE or is_beside_script(name):
                self.modules[name] = sys.modules.pop(name)
            else:
                Instance.shared_modules.add(name)


class SeedNumpy:
    """Seeds numpy.random as it is imported, which may be in the middle of a call."""

    @staticmethod
    def find_spec(name, where=None, target=None):
        spec = name == "numpy.random" and importlib.machinery.PathFinder.find_spec(name, where)
        if not spec:
            return None
        execute = spec.loader.exec_module

        def execute_and_seed(module):
            execute(module)
            Instance.current.restore_numpy(module)
            if hasattr(module, "bit_generator"):
                module.bit_generator.randbits = entropy

        spec.loader.exec_module = execute_and_seed
        return spec


def entropy(bits):
    """Stands in for the system's entropy, in generators that the script makes without a seed."""
    return Instance.current.entropy.getrandbits(bits)


def seed_generator(self, a=None, version=2, seed=random.Random.seed):
    # Libraries make generators as they are imported, which happens in only one simulation.
    caller = sys._getframe(1)
    while caller.f_globals is vars(random):
        caller = caller.f_back
    name = caller.f_globals.get("__name__")
    own = name == MODULE or (name in sys.modules and is_beside_script(name))
    seed(self, entropy(128) if a is None and own else a, version)


def load(request):
    global code
    if request["first"]:
        instances.clear()
    instance = instances[request["instance"]] = Instance(request["seed"])
    instance.enter()
    code = code or compile(script["text"], path, "exec")
    exec(code, vars(instance.module))
    return {}


def describe(request):
    rule = getattr(Instance.current.module, request["name"], None)
    if not callable(rule):
        return {}
    every = list(inspect.signature(rule).parameters.values())
    own = [p for p in every[1:] if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    body = getattr(inspect.unwrap(rule), "__code__", None)
    return {
        "line": body.co_firstlineno if body and body.co_filename == path else 0,
        "takes_data": bool(every) and every[0].kind < every[0].KEYWORD_ONLY,
        "arguments": [p.name for p in own],
        "required": [p.name for p in own if p.default is p.empty],
        "open": any(p.kind == p.VAR_KEYWORD for p in every),
    }


def with_functions(data):
    number = data["tac_for"]

    def tac_for(removals):
        send({"tac_for": float(removals), "data": number})
        return receive()

    def record(name, value):
        send({"record": str(name), "value": float(value), "data": number})
        refusal = receive()
        if refusal:
            raise ValueError(refusal)

    data.update(tac_for=tac_for, record=record)
    return data


def advise(request):
    instance = instances[request["instance"]]
    instance.enter()
    data = with_functions(request["data"])
    data["stocks"] = [with_functions(stock) for stock in request["stocks"]] or [dict(data)]
    return {"advice": getattr(instance.module, request["name"])(data, **request["arguments"])}


channel.sendall(os.environ["SHOAL_TOKEN"].encode() + b"\n")
script = receive()
path = os.path.join(FOLDER, script["name"])
linecache.cache[path] = (len(script["text"]), None, script["text"].splitlines(True), path)
code = None
instances = {}
sys.argv = [path]
sys.path.insert(0, FOLDER)
sys.meta_path.insert(0, SeedNumpy)
Instance.shared_modules.update(sys.modules)
random.Random.seed = seed_generator
random.seed = random.seed.__self__.seed
signal.signal(signal.SIGINT, interrupted)
faulthandler.enable()
send({})

while True:
    request = receive()
    try:
        send({"load": load, "describe": describe, "advise": advise}[request["do"]](request))
    except BaseException as error:
        text, line = str(error), last_line(traceback.walk_tb(error.__traceback__))
        if isinstance(error, SyntaxError) and error.filename == path:
            text, line = error.msg, error.lineno
        # exit() closes standard input, so the next simulation gets a new interpreter.
        ended = isinstance(error, SystemExit)
        text = "the script called exit()" if ended else type(error).__name__ + ": " + text
        send({"error": text, "line": line, "ended": ended})
