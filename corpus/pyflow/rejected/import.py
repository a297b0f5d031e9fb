print("never")
import math
