"""Serves Django REST framework on a free port of loopback, and prints the port."""

from wsgiref.simple_server import WSGIRequestHandler, make_server

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.urls import path

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None},
)
application = get_wsgi_application()

# These read the settings as they are imported.
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.response import Response


class Line(serializers.Serializer):
    sku = serializers.CharField(min_length=2)


class Address(serializers.Serializer):
    city = serializers.CharField()


class Order(serializers.Serializer):
    name = serializers.CharField(min_length=2)
    lines = Line(many=True)
    address = Address()
    # The form has none of these, and other servers use their names for the reply itself.
    status = serializers.ChoiceField(["open"], required=False)
    message = serializers.CharField(required=False)
    details = Address(required=False)

    def validate(self, order):
        raise serializers.ValidationError("The shop is closed.")


@api_view(["POST"])
def orders(request):
    Order(data=request.data).is_valid(raise_exception=True)
    return Response()


urlpatterns = [path("orders", orders)]


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *args):
        pass


server = make_server("127.0.0.1", 0, application, handler_class=QuietHandler)
print(server.server_port, flush=True)
server.serve_forever()
